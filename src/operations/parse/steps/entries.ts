// The steps of `recordOf`, `mapOf` and `setOf`.
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import { isPropertyKey } from '../../../predicates/primitive/property-key.js';
import { badArgument } from '../../../support/describe.js';
import { UNREADABLE } from '../../../support/field.js';
import { once } from '../../../support/once.js';
import type { Properties } from '../../../support/properties.js';
import { rejection } from '../../../rules/behaviour.js';
import type { Field, MapRule, RecordRule, Rule, SetRule } from '../../../rules/rule.js';
import { collectionReader, keyBehaviour, type Entries } from '../../../schema/nodes/entries.js';
import { createIsUnknownKey } from '../../../schema/nodes/exact-object.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { otherKeysOf } from '../../../schema/nodes/loose-object.js';
import { numberSpelledBy } from '../../../schema/nodes/number-keys.js';
import { entriesAt, readRecord } from '../../../schema/nodes/record.js';
import { withPlan, type BegunEntry, type RecordPlan } from '../../shared/plans.js';
import { isBuiltIn, isLeaf } from '../analysis/structure.js';
import { onFailure, andThen, followedBy } from '../waiting/sequence.js';
import { asOneIssue, tentative } from '../waiting/tally.js';
import { failureOf } from './failures.js';
import { writeField } from './output.js';
import { nextOf, parsePieces, type NextPiece, type Piece } from './pieces.js';
import { fail, FAILED, type Scope, type State, type Step } from './step.js';

const duplicateKey = /* @__PURE__ */ rejection(
  'duplicateKey',
  'a key of its own',
  'this key and an earlier one are the same once they are parsed',
);

interface PlacedEntries extends Entries {
  /** The index that an issue's path has for an entry, where that is not its position. */
  readonly placeAt?: (index: number) => PropertyKey;
}

interface Filling<Output> {
  readonly read: (value: unknown) => PlacedEntries | undefined;
  readonly create: () => Output;
  /** Whether the entry was added: its key may be taken. */
  readonly add: (output: Output, key: unknown, item: unknown, input: unknown) => boolean;
}

interface EntriesParser<Output> {
  readonly step: Step;
  readonly piecesOf: (
    begun: BegunEntry | undefined,
    entries: Entries,
    output: Output,
    state: State,
  ) => Generator<Piece>;
}

function createEntriesParser<Output extends object>(
  rule: RecordRule | MapRule | SetRule,
  { read, create, add }: Filling<Output>,
  keyStep: Step | undefined,
  itemStep: Step,
): EntriesParser<Output> {
  const wrongKind = failureOf(rule);

  function* piecesOf(
    begun: BegunEntry | undefined,
    { keys, itemAt, placeAt }: PlacedEntries,
    output: Output,
    state: State,
  ): Generator<Piece> {
    for (let index = begun?.index ?? 0; index < keys.length; index++) {
      const done = index === begun?.index ? begun : undefined;
      const key = keys[index];
      const place = keyStep && typeof key === 'string' ? key : (placeAt?.(index) ?? index);
      let parsedKey: unknown = done ? done.key : keyStep && FAILED;
      if (keyStep && !done?.item) {
        yield {
          place,
          input: key,
          parsed: done ? FAILED : keyStep(key, state),
          keep: (kept) => void (parsedKey = kept),
        };
      }
      const input = done?.item ? done.item.input : itemAt(index);
      const parsed = done?.item
        ? done.item.parsed
        : input === UNREADABLE
          ? fail(state, rule.item)
          : itemStep(input, state);
      const keep: Piece['keep'] = (item) =>
        parsedKey === FAILED || add(output, parsedKey, item, input) ? undefined : duplicateKey;
      yield { place, input, parsed, keep };
    }
  }

  const step: Step = (value, state) => {
    const entries = read(value);
    if (!entries) return fail(state, wrongKind);
    const output = create();
    return parsePieces(rule, output, nextOf(piecesOf(undefined, entries, output, state)), state);
  };
  return { step, piecesOf };
}

function asKeyOf(rule: RecordRule | MapRule, step: Step): Step {
  return onFailure(asOneIssue(step), (failure) => ({ ...failureOf(rule), ...keyBehaviour(failure) }));
}

const RECORD: Filling<Properties> = {
  read: readRecord,
  create: () => ({}),
  add: (output, key, item, input) => {
    if (!isPropertyKey(key)) throw badArgument('A transformed key', 'a string, a number or a symbol', key);
    if (Object.hasOwn(output, key)) return false;
    if (item !== undefined || input === undefined) writeField(output, key, item);
    return true;
  },
};

/** A key is text, or the number that it spells, just as in a check. */
function recordKeyStep(rule: RecordRule, scope: Scope): Step {
  const asNumber = once(() => {
    const numberKey = rule.numberKey();
    return numberKey && scope.stepOf(numberKey);
  });
  scope.prepare(asNumber, rule.key);
  return followedBy(tentative(scope.stepOf(rule.key)), (parsed, key, state) => {
    const number = parsed === FAILED ? numberSpelledBy(String(key)) : undefined;
    const step = number === undefined ? undefined : asNumber();
    if (!step) return parsed;
    const { failure } = state;
    return andThen(step(number, state), state, (output) => (output === FAILED ? fail(state, failure) : output));
  });
}

/** Parses some keys of an object, those that no field names, into its output. */
export type KeyPieces = (keys: readonly string[], object: object, output: Properties, state: State) => NextPiece;

interface RecordParser {
  readonly step: Step;
  readonly plan: RecordPlan;
  readonly piecesOf: KeyPieces;
}

/** Makes the parser for the keys that none of the `fields` names. `owner` is the record itself, or the object whose rest it is. */
export function createRecordParser(
  owner: Rule,
  record: RecordRule,
  fields: readonly Field[],
  scope: Scope,
): RecordParser {
  const isUnknown = createIsUnknownKey(fields);
  // A key that is converted into a field's name would get past that field's rule.
  const add: typeof RECORD.add = (output, key, item, input) =>
    (fields.length === 0 || isUnknown(String(key))) && RECORD.add(output, key, item, input);
  const keyStep = asKeyOf(record, recordKeyStep(record, scope));
  const item = { rule: record.item, step: scope.stepAt('field', record.item) };
  const { step, piecesOf } = createEntriesParser(record, { ...RECORD, add }, keyStep, item.step);
  const plan: RecordPlan = {
    kind: 'record',
    listKeys: fields.length > 0 ? otherKeysOf(fields) : keysOf,
    keyStep,
    plainKey: isLeaf(record.key) && isBuiltIn(record.key) ? record.key : undefined,
    item,
    wrongKind: failureOf(owner),
    add,
    resume: (entry, object, keys, output, state) =>
      parsePieces(owner, output, nextOf(piecesOf(entry, entriesAt(object, keys), output, state)), state),
  };
  return {
    step,
    plan,
    piecesOf: (keys, object, output, state) => nextOf(piecesOf(undefined, entriesAt(object, keys), output, state)),
  };
}

export function recordStep(rule: RecordRule, scope: Scope): Step {
  const { step, plan } = createRecordParser(rule, rule, [], scope);
  return withPlan(step, plan);
}

export function mapStep(rule: MapRule, scope: Scope): Step {
  const map: Filling<Map<unknown, unknown>> = {
    read: collectionReader(isMap),
    create: () => new Map(),
    add: (output, key, item) => !output.has(key) && !!output.set(key, item),
  };
  return createEntriesParser(rule, map, asKeyOf(rule, scope.stepAt('item', rule.key)), scope.stepAt('field', rule.item))
    .step;
}

export function setStep(rule: SetRule, scope: Scope): Step {
  const { reader } = scope;
  const readSet = collectionReader(isSet);
  const set: Filling<Set<unknown>> = {
    read: (value) => {
      const entries = readSet(value);
      return entries && reader ? { ...entries, placeAt: (index) => reader.indexAsSent(value, index) } : entries;
    },
    create: () => new Set(),
    add: (output, _key, item) => !!output.add(item),
  };
  return createEntriesParser(rule, set, undefined, scope.stepAt('item', rule.item)).step;
}
