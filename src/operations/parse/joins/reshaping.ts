// Compares an output with its input, to find out whether a test that passed the one may fail the other.
import { isArray } from '../../../predicates/collection/array.js';
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import { attempt } from '../../../support/attempt.js';
import { readField } from '../../../support/field.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import { hasKind, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { keysOf } from '../../../schema/nodes/keys.js';
import { inputSideOf } from '../analysis/input-side.js';
import { convertsKeys, admits, rulesAt } from '../analysis/structure.js';

/** Whether the output for this value may be a transform's, or have transformed keys. Nothing says that it resembles its input. */
export function mayTransform(rule: Rule, input: unknown): boolean {
  return rulesOfValue(rule).some(
    (inner) => inner.kind === 'transform' && (input === undefined || admits(inner, input)),
  );
}

/** Whether a fallback may have given its substitute. One that stands for a transform's result is no input, and does not count. */
function mayFallBack(rule: Rule, input: unknown, run: Run): boolean {
  return rulesOfValue(rule).some(
    (inner) =>
      inner.kind === 'fallback' &&
      !hasKind(inner, 'transform', 'standard') &&
      !inputSideOf(inner.inner).test(input, run),
  );
}

/** Lists what a container holds: an object by its keys, and any other by position. */
export function contentsOf(container: object): Map<PropertyKey, unknown> {
  const isCollection = isArray(container) || isSet(container) || isMap(container);
  if (isCollection) return new Map<PropertyKey, unknown>(attempt(() => [...container.values()].entries()));
  return new Map(keysOf(container)?.map((key) => [key, readField(container, key)]));
}

/** A Map's keys are parsed too, and may be objects. */
function hasReshapedKey(rules: readonly Rule[], output: object, input: object, run: Run): boolean {
  if (!isMap(output) || !isMap(input)) return false;
  const inner = rules.flatMap(rulesOfValue).flatMap((rule) => (rule.kind === 'map' ? rule.key : []));
  const sent = attempt(() => [...input.keys()]) ?? [];
  return [...output.keys()].some((key, index) => isReshaped(inner, key, sent[index], run));
}

function hasReshapedPiece(rules: readonly Rule[], output: object, input: object, run: Run): boolean {
  const [outputs, inputs] = [contentsOf(output), contentsOf(input)];
  // Members of a Set that have become equal leave the others in new positions.
  if (rules.some(convertsKeys) || (isSet(output) && outputs.size !== inputs.size)) return false;
  for (const key of new Set([...inputs.keys(), ...outputs.keys()])) {
    const piece = inputs.has(key) ? inputs.get(key) : readField(input, key);
    if (outputs.has(key) && outputs.get(key) === piece) continue;
    const inner = rules.flatMap((rule) => rulesAt(rule, key));
    const isDropped = !outputs.has(key) && !inner.some((rule) => mayTransform(rule, piece));
    if (isDropped || isReshaped(inner, outputs.get(key), piece, run)) return true;
  }
  return hasReshapedKey(rules, output, input, run);
}

/** Whether one of the `rules` has dropped a key of `input`, or filled in a default or a fallback, at any depth. */
export function isReshaped(rules: readonly Rule[], output: unknown, input: unknown, run: Run): boolean {
  if (output === input || rules.some((rule) => mayTransform(rule, input))) return false;
  if (rules.some((rule) => mayFallBack(rule, input, run))) return true;
  if (!hasProperties(output) || !hasProperties(input)) return input === undefined;
  // Another library's schema may make an object of a list, which is a conversion and drops nothing.
  if (isArray(output) !== isArray(input)) return false;
  // A recursive rule asks again at each level above.
  const known = memoOf<boolean>(run, isReshaped);
  if (!known.has(output)) known.set(output, false).set(output, hasReshapedPiece(rules, output, input, run));
  return known.get(output) === true;
}
