// Reads the text that stands where a rule is given a value. The rule's own step decides on each reading.
import { isBlob } from '../../../predicates/platform/blob.js';
import { once } from '../../../support/once.js';
import { hasProperties } from '../../../support/properties.js';
import type { Part } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import { lengthOf } from '../../../schema/nodes/items.js';
import { hasKind, rulesOfValue } from '../analysis/structure.js';
import { failureOfParts, failAs, failureOf } from '../steps/failures.js';
import { fail, FAILED, type Position, type Scope, type State, type Step, type Sequence } from '../steps/step.js';
import { finishLater, follow, type Finish } from '../waiting/sequence.js';
import { createReadControl, isNoFile } from './form/controls.js';
import { createReadFields } from './keys/fields.js';
import { readList } from './keys/lists.js';
import { selectPart } from './selection/select-part.js';
import { ARRAY_OF_ONE, FIELDS } from './selection/selectors.js';
import { withHint } from './values/explain.js';
import { REPEATED_KEY } from './values/hints.js';
import { createParseString, parseAs } from './values/strings.js';

/** How many items the longest tuple has, if the rule takes no other array. */
function tuplePlacesOf(rule: Rule): number {
  if (hasKind(rule, 'array')) return 0;
  return rulesOfValue(rule).reduce((most, inner) => Math.max(most, inner.kind === 'tuple' ? inner.items.length : 0), 0);
}

/** It builds lazy rules. */
function createTextStep(rule: Rule, scope: Scope, place: Position): Step {
  const step = scope.stepOf(rule);
  const arrays = selectPart(rule, ARRAY_OF_ONE);
  const arrayStep = arrays && scope.stepOf(arrays);
  const parseString = createParseString(rule, scope, place === 'item' ? undefined : arrayStep);
  const readFields = selectPart(rule, FIELDS) && createReadFields(rule);
  const readControl = scope.reader?.name === 'form' ? createReadControl(rule, place === 'field') : undefined;
  const tuplePlaces = tuplePlacesOf(rule);

  const failWith = (faults: readonly Part[], state: State): unknown =>
    fail(state, failureOfParts(rule, faults.values()));

  /** For an object that has just failed: a file or index keys may fill an array, and an array may be a repeated key. */
  function* reconsider(value: object, state: State): Sequence {
    if (arrayStep) {
      if (isBlob(value)) return place === 'item' ? FAILED : yield* parseAs([value], arrayStep, rule, state);
      const list = readList(value, tuplePlaces);
      if (!list) return FAILED;
      if (list.faults) return failWith(list.faults, state);
      return yield* parseAs(readControl?.(list.items) ?? list.items, arrayStep, rule, state);
    }
    if (place === 'item' || readFields || (lengthOf(value) ?? 0) < 2) return FAILED;
    const { failure } = state;
    const cause = once(() => withHint(failure, value, REPEATED_KEY, state));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  }

  /** `value` is what `sent` stands for. */
  const finishFor =
    (value: unknown): Finish =>
    (output, sent, state) => {
      if (output !== FAILED) return output;
      if (value !== sent) failAs(rule, value, state);
      return hasProperties(sent) ? follow(reconsider(sent, state), state) : FAILED;
    };

  return (sent, state) => {
    let value = readControl ? readControl(sent) : isNoFile(sent) ? undefined : sent;
    if (typeof value === 'string') return follow(parseString(value, state), state);
    const nesting = hasProperties(value) ? readFields?.(value, state) : undefined;
    if (nesting?.faults.length) return failWith(nesting.faults, state);
    if (nesting) value = nesting.object;
    const output = step(value, state);
    if (output !== FAILED) return output;
    return state.pending ? finishLater(finishFor(value), sent, state) : finishFor(value)(output, sent, state);
  };
}

export function textStep(place: Position, rule: Rule, scope: Scope): Step {
  const getStep = once(() => createTextStep(rule, scope, place));
  return (value, state) => getStep()(value, state);
}
