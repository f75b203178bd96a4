// Joins what the rules of an `allOf` have made of one value.
import { isArray } from '../../predicates/collection/array.js';
import { isMap } from '../../predicates/collection/map.js';
import { isSet } from '../../predicates/collection/set.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { attempt } from '../../support/attempt.js';
import { readPath } from '../../support/field.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties, type Properties } from '../../support/properties.js';
import { isShallowCopy, ownKeysOf, writeField } from './output.js';
import { runOf, type State } from './step.js';

function mergeFields(earlier: Properties, later: Properties, input: unknown, state: State): Properties {
  const output = { ...earlier };
  for (const key of ownKeysOf(later)) {
    const isShared = Object.hasOwn(earlier, key);
    writeField(output, key, isShared ? merge(earlier[key], later[key], readPath(input, [key]), state) : later[key]);
  }
  return output;
}

function mergeItems<Item>(earlier: Iterable<unknown>, later: Iterable<Item>, input: unknown, state: State): Item[] {
  const [earlierItems, laterItems] = [[...earlier], [...later]];
  if (earlierItems.length !== laterItems.length) return laterItems;
  const inputs = attempt(() => (isArray(input) || isSet(input) || isMap(input) ? [...input] : undefined));
  // Two entries of Maps merge into an entry.
  return laterItems.map((item, index) => merge(earlierItems[index], item, inputs?.[index], state) as Item);
}

function mergeContainers(earlier: object, later: object, input: unknown, state: State): object | undefined {
  if (isPlainObject(earlier) && isPlainObject(later)) return mergeFields(earlier, later, input, state);
  if (isArray(earlier) && isArray(later)) return mergeItems(earlier, later, input, state);
  if (isSet(earlier) && isSet(later)) return new Set(mergeItems(earlier, later, input, state));
  if (isMap(earlier) && isMap(later)) return new Map(mergeItems(earlier, later, input, state));
  return undefined;
}

/** An output that is just the input gives way to the other. Containers are merged; of other values the later wins. */
export function merge(earlier: unknown, later: unknown, input: unknown, state: State): unknown {
  if (Object.is(later, input)) return earlier;
  if (earlier === later || Object.is(earlier, input) || !hasProperties(earlier) || !hasProperties(later)) return later;

  // A recursive rule meets the same pair again at each level above, provided that a merge which adds nothing is no copy.
  const results = getOrAdd(memoOf<Map<object, object>>(runOf(state), merge), earlier, () => new Map<object, object>());
  if (!results.has(later)) {
    results.set(later, later);
    const merged = mergeContainers(earlier, later, input, state);
    if (merged) results.set(later, [earlier, later].find((source) => isShallowCopy(merged, source)) ?? merged);
  }
  return results.get(later);
}
