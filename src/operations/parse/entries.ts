// The steps of `recordOf`, `mapOf` and `setOf`.
import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isPropertyKey } from '../../predicates/primitive/property-key.js';
import { badArgument } from '../../support/describe.js';
import { readField, UNREADABLE } from '../../support/field.js';
import { once } from '../../support/once.js';
import type { Properties } from '../../support/properties.js';
import type { Part } from '../../rules/behaviour.js';
import type { MapRule, RecordRule, SetRule } from '../../rules/rule.js';
import { collectionReader, keyBehaviour, type Entries } from '../../schema/entries.js';
import { keysOf } from '../../schema/keys.js';
import { numberSpelledBy } from '../../schema/number-keys.js';
import { scopeAt } from './companions.js';
import { writeField } from './output.js';
import { fail, FAILED, failureAt, failureOf, type Scope, type State, type Step } from './step.js';

interface Collection<Output> {
  readonly read: (value: unknown) => Entries | undefined;
  readonly create: () => Output;
  readonly add: (output: Output, key: unknown, item: unknown, input: unknown) => void;
}

function entriesStep<Output>(
  rule: RecordRule | MapRule | SetRule,
  { read, create, add }: Collection<Output>,
  keyStep: Step | undefined,
  itemStep: Step,
): Step {
  const wrongKind = failureOf(rule);

  function* parseEntries({ keys, itemAt }: Entries, output: Output, state: State): Generator<Part> {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const place = keyStep && typeof key === 'string' ? key : index;
      const parsedKey = keyStep?.(key, state);
      if (parsedKey === FAILED) yield { path: [place], rule: keyBehaviour(state.failure), value: key };
      const item = itemAt(index);
      const parsed = item === UNREADABLE ? fail(state, rule.item) : itemStep(item, state);
      if (parsed === FAILED) yield { path: [place], rule: state.failure, value: item };
      else if (parsedKey !== FAILED) add(output, parsedKey, parsed, item);
    }
  }

  return (value, state) => {
    const entries = read(value);
    if (!entries) return fail(state, wrongKind);
    const output = create();
    const parts = parseEntries(entries, output, state);
    const first = parts.next();
    return first.done ? output : fail(state, failureAt(rule, first.value, parts));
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
    if (item !== undefined || input === undefined) writeField(output, key, item);
  },
};

/** A key is text, or the number that it spells, just as in a check. */
function recordKeyStep(rule: RecordRule, scope: Scope): Step {
  const asText = scope.stepOf(rule.key);
  const asNumber = once(() => {
    const numberKey = rule.numberKey();
    return numberKey && scope.stepOf(numberKey);
  });
  return (key, state) => {
    const parsed = asText(key, state);
    if (parsed !== FAILED) return parsed;
    const { failure } = state;
    const number = numberSpelledBy(String(key));
    const step = number === undefined ? undefined : asNumber();
    const parsedNumber = step ? step(number, state) : FAILED;
    return parsedNumber === FAILED ? fail(state, failure) : parsedNumber;
  };
}

export function recordStep(rule: RecordRule, scope: Scope): Step {
  const inner = scopeAt(scope);
  return entriesStep(rule, RECORD, recordKeyStep(rule, inner), inner.fieldStepOf(rule.item));
}

export function mapStep(rule: MapRule, scope: Scope): Step {
  const inner = scopeAt(scope);
  const map: Collection<Map<unknown, unknown>> = {
    read: collectionReader(isMap),
    create: () => new Map(),
    add: (output, key, item) => output.set(key, item),
  };
  return entriesStep(rule, map, inner.itemStepOf(rule.key), inner.fieldStepOf(rule.item));
}

export function setStep(rule: SetRule, scope: Scope): Step {
  const set: Collection<Set<unknown>> = {
    read: collectionReader(isSet),
    create: () => new Set(),
    add: (output, _key, item) => output.add(item),
  };
  return entriesStep(rule, set, undefined, scopeAt(scope).itemStepOf(rule.item));
}
