// Which keys of an input its output lacks.
import { isMap } from '../../predicates/collection/map.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { readField } from '../../support/field.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties } from '../../support/properties.js';
import type { Part } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import { unknownKey } from '../../schema/nodes/exact-object.js';
import { keysOf } from '../../schema/nodes/keys.js';
import { isConverted, itemsOf } from './join.js';
import { removedKeysOf } from './steps/output.js';
import { failureAt, runOf, type State } from './steps/step.js';

/** The keys of `input` itself that no rule has named. */
export function droppedKeys(output: object, input: unknown): string[] {
  const removed = new Set(removedKeysOf(output));
  return keysOf(input)?.filter((key) => !Object.hasOwn(output, key) && !removed.has(key)) ?? [];
}

export function* unknownKeyParts(keys: readonly string[], input: object): Generator<Part> {
  for (const key of keys) yield { path: [key], rule: unknownKey, value: readField(input, key) };
}

export function failureOfParts(rule: Rule, parts: Iterator<Part>): Rule | undefined {
  const first = parts.next();
  return first.done ? undefined : failureAt(rule, first.value, parts);
}

/** Each piece of an output, with its place and the input that it came from. */
function pairsOf(output: object, input: object): (readonly [PropertyKey, unknown, unknown])[] {
  if (isPlainObject(output)) return Object.keys(output).map((key) => [key, output[key], readField(input, key)]);
  const [outputs, inputs] = [output, input].map(itemsOf);
  if (!outputs || outputs.length !== inputs?.length) return [];
  if (!isMap(output) || !isMap(input)) return outputs.map((item, index) => [index, item, inputs[index]]);
  const items = [...output.values()];
  return [...input].map(([key, item], index) => [typeof key === 'string' ? key : index, items[index], item]);
}

/** The failure for each key that was dropped at any depth, or `undefined` if none was. */
export function findDropped(rule: Rule, output: unknown, input: unknown, state: State): Rule | undefined {
  if (output === input || !hasProperties(output) || !hasProperties(input) || isConverted(output, state))
    return undefined;
  // A recursive rule asks again at each level above.
  const known = memoOf<Rule | undefined>(runOf(state), findDropped);
  if (known.has(output)) return known.get(output);
  known.set(output, undefined);

  const parts: Part[] = [];
  for (const [place, piece, value] of pairsOf(output, input)) {
    const failure = findDropped(rule, piece, value, state);
    if (failure) parts.push({ path: [place], rule: failure, value });
  }
  const own = isPlainObject(output) ? unknownKeyParts(droppedKeys(output, input), input) : [];
  known.set(output, failureOfParts(rule, [...parts, ...own].values()));
  return known.get(output);
}
