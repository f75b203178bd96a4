// The step of `recordOf`, and of the rest of a loose object.
import { isPropertyKey } from '../../../predicates/primitive/property-key.js';
import { badArgument } from '../../../support/describe.js';
import { once } from '../../../support/once.js';
import type { Properties } from '../../../support/properties.js';
import { writeField } from '../../../support/write-field.js';
import type { Field, RecordRule, Rule } from '../../../rules/rule.js';
import { createIsUnknownKey } from '../../../schema/nodes/exact-object.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { otherKeysOf } from '../../../schema/nodes/loose-object.js';
import { numberSpelledBy } from '../../../schema/nodes/number-keys.js';
import { entriesAt, readRecord } from '../../../schema/nodes/record.js';
import { withPlan, type RecordPlan } from '../../shared/plans.js';
import { isBuiltIn, isLeaf } from '../analysis/structure.js';
import { andThen, followedBy } from '../waiting/sequence.js';
import { tentative } from '../waiting/tally.js';
import { asKeyOf, createEntriesParser, type Filling } from './entries.js';
import { failureOf } from './failures.js';
import { nextOf, parsePieces, type NextPiece } from './pieces.js';
import { fail, FAILED, type Scope, type State, type Step } from './step.js';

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
