// An object whose keys are indexes stands for an array. Nested keys make one, and so does Express.
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { createPrivateField } from '../../../../support/private-field.js';
import { hasProperties } from '../../../../support/properties.js';
import { rejection, type Part } from '../../../../rules/behaviour.js';
import { levelOf, nestKeys } from './groups.js';
import { firstNameOf, isIndex, splitKey } from './split.js';

const mixedKeys = /* @__PURE__ */ rejection(
  'keyConflict',
  'indexes or empty brackets',
  'this list is sent both with [] and with indexes, so it has no order',
);

const unnumberedItems = /* @__PURE__ */ rejection(
  'keyConflict',
  'an index for each item',
  'keys after [] do not tell which item they belong to: number the items, as in [0]',
);

const sentIndexes = /* @__PURE__ */ createPrivateField<readonly string[]>();

/** The index under which an item was sent, before the gaps closed. */
export function sentIndexOf(array: unknown, index: number): PropertyKey {
  const sent = (hasProperties(array) && sentIndexes.get(array)?.[index]) || index;
  return Number.isSafeInteger(Number(sent)) ? Number(sent) : sent;
}

/** The indexes under which the items of a list were sent, if they had any. */
export function sentIndexesOf(items: readonly unknown[]): readonly string[] | undefined {
  return sentIndexes.get(items);
}

const byValue = (one: string, other: string): number => one.length - other.length || (one < other ? -1 : 1);

export type SentList =
  { readonly items: unknown[]; readonly faults?: undefined } | { readonly faults: readonly Part[] };

/** The items of an object that has nothing but indexes or `[]`. An index below `places` keeps its place, for a tuple. */
export function readList(object: object, places: number): SentList | undefined {
  const level = levelOf(object, () => false);
  const heads = level.entries.map(({ key }) => firstNameOf(key));
  if (heads.length === 0 || !heads.every((head) => head === '' || isIndex(head))) return undefined;
  if (heads.includes('')) {
    if (level.entries.every(({ key }) => key.text === '')) return { items: [readField(object, '')].flat() };
    return { faults: [{ path: [], rule: heads.some(Boolean) ? mixedKeys : unnumberedItems, value: object }] };
  }

  const { object: nested, faults } = nestKeys(
    level,
    level.entries.map(({ key }) => splitKey(key)),
  );
  if (faults.length > 0) return { faults: faults.map((fault) => ({ ...fault, path: fault.path.map(Number) })) };
  const sent = [...new Set(heads)].sort(byValue);
  const placed = Array.from({ length: Math.min(places, Number(sent.at(-1)) + 1) }, (_, index) => String(index));
  const indexes = [...placed, ...sent.filter((index) => Number(index) >= places)];
  const items = indexes.map((index) => readField(nested, index));
  sentIndexes.add(items, indexes);
  return { items };
}

/** `items` without those that `isDropped` picks. The others keep the indexes that were sent. */
export function withoutItems(items: readonly unknown[], isDropped: (item: unknown) => boolean): unknown[] {
  const indexes = [...items.keys()].filter((index) => !isDropped(items[index]));
  const kept = indexes.map((index) => items[index]);
  if (sentIndexes.get(items))
    sentIndexes.add(
      kept,
      indexes.map((index) => String(sentIndexOf(items, index))),
    );
  return kept;
}

/** The Set of some items. Each member keeps the index under which it was first sent. */
export function toSet(items: readonly unknown[]): Set<unknown> {
  const indexes = new Map<unknown, string>();
  for (const [index, item] of items.entries()) getOrAdd(indexes, item, () => String(sentIndexOf(items, index)));
  const set = new Set(indexes.keys());
  sentIndexes.add(set, [...indexes.values()]);
  return set;
}
