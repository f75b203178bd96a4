// The steps of `recordOf`, `mapOf` and `setOf`.
import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isPropertyKey } from '../../predicates/primitive/property-key.js';
import { badArgument } from '../../support/describe.js';
import { readField, UNREADABLE } from '../../support/field.js';
import { once } from '../../support/once.js';
import type { Properties } from '../../support/properties.js';
import { rejection } from '../../rules/behaviour.js';
import type { MapRule, RecordRule, SetRule } from '../../rules/rule.js';
import { collectionReader, keyBehaviour, type Entries } from '../../schema/entries.js';
import { keysOf } from '../../schema/keys.js';
import { numberSpelledBy } from '../../schema/number-keys.js';
import { noteRemoved, writeField } from './output.js';
import { parsePieces, type Piece } from './pieces.js';
import { fail, FAILED, failureOf, scopeInside, type Scope, type State, type Step } from './step.js';
import { andThen, followedBy } from './waiting.js';

const duplicateKey = /* @__PURE__ */ rejection(
  'duplicateKey',
  'a key of its own',
  'this key and an earlier one are the same once they are parsed',
);

interface Collection<Output> {
  readonly read: (value: unknown) => Entries | undefined;
  readonly create: () => Output;
  /** Whether the entry was added: its key may be taken. */
  readonly add: (output: Output, key: unknown, item: unknown, input: unknown) => boolean;
}

function entriesStep<Output extends object>(
  rule: RecordRule | MapRule | SetRule,
  { read, create, add }: Collection<Output>,
  keyStep: Step | undefined,
  itemStep: Step,
): Step {
  const wrongKind = failureOf(rule);
  const parseKey =
    keyStep &&
    followedBy(keyStep, (parsed, _key, state) =>
      parsed === FAILED ? fail(state, failureOf(rule, keyBehaviour(state.failure))) : parsed,
    );

  function* piecesOf({ keys, itemAt }: Entries, output: Output, state: State): Generator<Piece> {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const place = parseKey && typeof key === 'string' ? key : index;
      let parsedKey: unknown = parseKey && FAILED;
      if (parseKey) yield { place, input: key, parsed: parseKey(key, state), keep: (kept) => void (parsedKey = kept) };
      const input = itemAt(index);
      const keep: Piece['keep'] = (item) =>
        parsedKey === FAILED || add(output, parsedKey, item, input) ? undefined : duplicateKey;
      yield { place, input, parsed: input === UNREADABLE ? fail(state, rule.item) : itemStep(input, state), keep };
    }
  }

  return (value, state) => {
    const entries = read(value);
    if (!entries) return fail(state, wrongKind);
    const output = create();
    return parsePieces(rule, output, piecesOf(entries, output, state), state);
  };
}

const RECORD: Collection<Properties> = {
  read: (value) => {
    const keys = keysOf(value);
    return keys && { keys, itemAt: (index) => readField(value as object, keys[index] ?? '') }; // only an object has keys
  },
  create: () => ({}),
  add: (output, key, item, input) => {
    if (!isPropertyKey(key)) throw badArgument('A transformed key', 'a string, a number or a symbol', key);
    if (Object.hasOwn(output, key)) return false;
    if (item !== undefined || input === undefined) writeField(output, key, item);
    else noteRemoved(output, key);
    return true;
  },
};

/** A key is text, or the number that it spells, just as in a check. */
function recordKeyStep(rule: RecordRule, scope: Scope): Step {
  const asNumber = once(() => {
    const numberKey = rule.numberKey();
    return numberKey && scope.stepOf(numberKey);
  });
  return followedBy(scope.stepOf(rule.key), (parsed, key, state) => {
    const number = parsed === FAILED ? numberSpelledBy(String(key)) : undefined;
    const step = number === undefined ? undefined : asNumber();
    if (!step) return parsed;
    const { failure } = state;
    return andThen(step(number, state), state, (output) => (output === FAILED ? fail(state, failure) : output));
  });
}

export function recordStep(rule: RecordRule, scope: Scope): Step {
  const inside = scopeInside(scope);
  return entriesStep(rule, RECORD, recordKeyStep(rule, inside), inside.fieldStepOf(rule.item));
}

export function mapStep(rule: MapRule, scope: Scope): Step {
  const inside = scopeInside(scope);
  const map: Collection<Map<unknown, unknown>> = {
    read: collectionReader(isMap),
    create: () => new Map(),
    add: (output, key, item) => !output.has(key) && !!output.set(key, item),
  };
  return entriesStep(rule, map, inside.itemStepOf(rule.key), inside.fieldStepOf(rule.item));
}

export function setStep(rule: SetRule, scope: Scope): Step {
  const set: Collection<Set<unknown>> = {
    read: collectionReader(isSet),
    create: () => new Set(),
    add: (output, _key, item) => !!output.add(item),
  };
  return entriesStep(rule, set, undefined, scopeInside(scope).itemStepOf(rule.item));
}
