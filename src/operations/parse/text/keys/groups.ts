// Keys that nest, such as `ids[]`, `filter[status]` and `lines[0].sku`. They are read one level at a time.
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import type { Properties } from '../../../../support/properties.js';
import { rejection, type Part } from '../../../../rules/behaviour.js';
import { writeField } from '../../steps/output.js';

/** Each level reads the rest of a key again. */
const MAX_KEY_DEPTH = 100;

const keyTooDeep = /* @__PURE__ */ rejection(
  'tooDeep',
  `at most ${MAX_KEY_DEPTH} levels of nesting`,
  `the key is nested deeper than the limit of ${MAX_KEY_DEPTH} levels`,
);

const keyConflict = /* @__PURE__ */ rejection(
  'keyConflict',
  'a value or nested keys',
  'this key is sent both with a value and with nested keys',
);

export interface SplitKey {
  readonly head: string;
  /** The key inside the head's object: `b[c]` of `a[b][c]`, and nothing of `a[]`. */
  readonly rest: string;
  readonly hasBrackets: boolean;
}

/** `key` split after `headLength` characters, if a nested key goes on there. */
export function splitKey(key: string, headLength: number = key.search(/[.[]/)): SplitKey | undefined {
  const head = key.slice(0, headLength);
  if (key[headLength] === '.') return { head, rest: key.slice(headLength + 1), hasBrackets: false };
  const end = key[headLength] === '[' ? key.indexOf(']', headLength) : -1;
  if (end < 0 || !/^[.[]?$/.test(key.charAt(end + 1))) return undefined;
  return { head, rest: key.slice(headLength + 1, end) + key.slice(end + 1), hasBrackets: true };
}

/** The objects that nested keys have made. */
const groups = /* @__PURE__ */ new WeakSet<object>();

export function isGroup(object: object): boolean {
  return groups.has(object);
}

function toGroup(entries: ReadonlyMap<string, unknown[]>): object {
  // `a[b]=1&a.b=2` repeats one key.
  const group = Object.fromEntries(
    [...entries].map(([key, items]) => [key, items.length > 1 ? items.flat() : items[0]]),
  );
  groups.add(group);
  return group;
}

export interface Nesting {
  /** The very object that was given, if none of its keys nests. */
  readonly object: object;
  readonly faults: readonly Part[];
}

/** Gathers the keys that `split` takes apart under their heads. */
export function nestKeys(
  object: object,
  keys: readonly string[],
  split: (key: string) => SplitKey | undefined,
): Nesting {
  const heads = new Map<string, Map<string, unknown[]>>();
  const wholeKeys: string[] = [];
  const faults: Part[] = [];
  for (const key of keys) {
    const parts = split(key);
    if (!parts) {
      wholeKeys.push(key);
    } else if (key.split(/[.[]/, MAX_KEY_DEPTH + 2).length > MAX_KEY_DEPTH + 1) {
      faults.push({ path: [parts.head], rule: keyTooDeep, value: object });
    } else {
      const entries = getOrAdd(heads, parts.head, () => new Map<string, unknown[]>());
      getOrAdd(entries, parts.rest, (): unknown[] => []).push(readField(object, key));
    }
  }
  if (heads.size === 0) return { object, faults };

  const nested: Properties = {};
  for (const key of wholeKeys) writeField(nested, key, readField(object, key));
  for (const [head, entries] of heads) {
    if (readField(nested, head) !== undefined) faults.push({ path: [head], rule: keyConflict, value: object });
    writeField(nested, head, toGroup(entries));
  }
  return { object: nested, faults };
}
