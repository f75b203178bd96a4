// Joins what several rules have made of one value.
import { isArray } from '../../predicates/collection/array.js';
import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { attempt } from '../../support/attempt.js';
import { readPath } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties, type Properties } from '../../support/properties.js';
import { isShallowCopy, noteRemoved, ownKeysOf, removedKeysOf, writeField } from './steps/output.js';
import { runOf, type Scope, type State } from './steps/step.js';

/** Notes that a function of the user's has given this output, so that no other rule adds to it or replaces it. */
export function markConverted(output: unknown, { sharing }: Scope, state: State): unknown {
  if (sharing !== 'none' && hasProperties(output)) memoOf(runOf(state), markConverted).set(output, true);
  return output;
}

export function isConverted(output: unknown, state: State): boolean {
  return memoOf(runOf(state), markConverted).has(output);
}

/** Notes the keys that a union's objects name in a value which its first alternative has handed on whole. */
export function noteNamedKeys(input: object, named: Properties, state: State): void {
  const notes = memoOf<unknown>(runOf(state), noteNamedKeys);
  notes.set(input, join(notes.get(input) ?? named, named, input, state));
}

/** `output`, for which the input itself gives way, but for its named keys. */
function withNamedKeys(output: unknown, input: unknown, state: State): unknown {
  const named = hasProperties(input) && memoOf(runOf(state), noteNamedKeys).get(input);
  return named ? join(output, named, input, state) : output;
}

/** The items of an array or a Set, or the entries of a Map. */
export function itemsOf(collection: unknown): unknown[] | undefined {
  return attempt(() => (isArray(collection) || isSet(collection) || isMap(collection) ? [...collection] : undefined));
}

function joinFields(earlier: Properties, later: Properties, input: unknown, state: State): Properties {
  const output: Properties = {};
  const removed = new Set([...removedKeysOf(earlier), ...removedKeysOf(later)]);
  for (const key of removed) noteRemoved(output, key);
  for (const key of new Set([...ownKeysOf(earlier), ...ownKeysOf(later)])) {
    if (removed.has(key)) continue;
    if (!Object.hasOwn(later, key)) writeField(output, key, earlier[key]);
    else if (!Object.hasOwn(earlier, key)) writeField(output, key, later[key]);
    else writeField(output, key, join(earlier[key], later[key], readPath(input, [key]), state));
  }
  return output;
}

function joinItems<Item>(earlier: Iterable<unknown>, later: Iterable<Item>, input: unknown, state: State): Item[] {
  const [earlierItems, laterItems] = [[...earlier], [...later]];
  // A transform has made two items of a Set equal.
  if (earlierItems.length < laterItems.length) return earlierItems as Item[]; // a parser's items have no type here
  if (earlierItems.length > laterItems.length) return laterItems;
  const inputs = itemsOf(input);
  // Two entries of Maps join into an entry.
  return laterItems.map((item, index) => join(earlierItems[index], item, inputs?.[index], state) as Item);
}

function joinContainers(earlier: object, later: object, input: unknown, state: State): object | undefined {
  if (isPlainObject(earlier) && isPlainObject(later)) return joinFields(earlier, later, input, state);
  if (isArray(earlier) && isArray(later)) return joinItems(earlier, later, input, state);
  if (isSet(earlier) && isSet(later)) return new Set(joinItems(earlier, later, input, state));
  if (isMap(earlier) && isMap(later)) return new Map(joinItems(earlier, later, input, state));
  return undefined;
}

/** A converted output stands as it is. One that is just the input gives way. Two containers join, piece by piece. */
export function join(earlier: unknown, later: unknown, input: unknown, state: State): unknown {
  if (earlier === later || isConverted(later, state)) return later;
  if (isConverted(earlier, state)) return earlier;
  if (Object.is(later, input)) return withNamedKeys(earlier, input, state);
  if (Object.is(earlier, input)) return withNamedKeys(later, input, state);
  if (!hasProperties(later)) return later;
  if (!hasProperties(earlier)) return earlier;

  // A recursive rule meets the same pair again at each level above, provided that a join which adds nothing is no copy.
  const results = getOrAdd(memoOf<Map<object, object>>(runOf(state), join), earlier, () => new Map<object, object>());
  if (!results.has(later)) {
    results.set(later, later);
    const joined = joinContainers(earlier, later, input, state);
    const isAsGood = (source: object): boolean =>
      isShallowCopy(joined, source) && removedKeysOf(source).length === removedKeysOf(joined ?? source).length;
    if (joined) results.set(later, [earlier, later].find(isAsGood) ?? joined);
  }
  return results.get(later);
}
