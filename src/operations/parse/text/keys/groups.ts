// A group is the object that the nested keys with one head make. The groups of a form are a tree, which grows as the
// rules ask for its levels. Two rules that ask for the same level get the very same group.
import { readField } from '../../../../support/field.js';
import { getOrAdd } from '../../../../support/get-or-add.js';
import { createPrivateField } from '../../../../support/private-field.js';
import type { Properties } from '../../../../support/properties.js';
import { writeField } from '../../../../support/write-field.js';
import { rejection, type Part } from '../../../../rules/behaviour.js';
import { keysOf } from '../../../../schema/nodes/keys.js';
import { objectOfPairs } from './pairs.js';
import { SEPARATOR, type FormKey, type SplitKey } from './split.js';

/** Each level reads the rest of a key again. */
export const MAX_KEY_DEPTH = 100;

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

export interface SentPair {
  readonly key: FormKey;
  readonly value: unknown;
}

/** The keys of one level, with the groups that have been made of them. */
export interface Level {
  readonly object: object;
  readonly entries: readonly SentPair[];
  readonly groups: Map<string, object>;
}

const levels = /* @__PURE__ */ createPrivateField<Level>();

export function isGroup(object: object): boolean {
  return !!levels.get(object);
}

/** Gives the level of a group. For any other object it makes one, in which `isName` tells the keys that are one name. */
export function levelOf(object: object, isName: (value: unknown) => boolean): Level {
  const toEntry = (text: string): SentPair => {
    const value = readField(object, text);
    return { key: { text, nameLength: isName(value) ? text.length : undefined }, value };
  };
  return levels.get(object) ?? { object, entries: keysOf(object)?.map(toEntry) ?? [], groups: new Map() };
}

/** `a[b]=1&a.b=2` repeats one key. */
function toObject(entries: readonly SentPair[]): Properties {
  return objectOfPairs(entries.map(({ key, value }) => [key.text, value] as const));
}

function createGroup(entries: readonly SentPair[]): object {
  const object = toObject(entries);
  levels.add(object, { object, entries, groups: new Map() });
  return object;
}

export interface Nesting {
  /** The very object that was given, if none of its keys nests. */
  readonly object: object;
  readonly faults: readonly Part[];
}

const isTooDeep = ({ text }: FormKey): boolean =>
  text.length > MAX_KEY_DEPTH && text.split(SEPARATOR, MAX_KEY_DEPTH + 2).length > MAX_KEY_DEPTH + 1;

/** Gathers the keys of a level under their heads. `splits` has, for each entry, how its key is taken apart, if it is. */
export function nestKeys({ object, entries, groups }: Level, splits: readonly (SplitKey | undefined)[]): Nesting {
  const heads = new Map<string, { name: string; readonly entries: SentPair[] }>();
  const faults: Part[] = [];
  for (const [index, { key, value }] of entries.entries()) {
    const split = splits[index];
    if (!split) continue;
    if (isTooDeep(key)) faults.push({ path: [split.head], rule: keyTooDeep, value: object });
    const gathered = getOrAdd(heads, split.head, (head) => ({ name: `${head.length}:`, entries: [] }));
    gathered.entries.push({ key: split.rest, value });
    // Another rule may take some of these keys whole, so a group is known by the entries that it has.
    gathered.name += ` ${index}`;
  }
  if (heads.size === 0 || faults.length > 0) return { object, faults };

  const nested = toObject(entries.filter((_, index) => !splits[index]));
  for (const [head, gathered] of heads) {
    if (readField(nested, head) !== undefined) faults.push({ path: [head], rule: keyConflict, value: object });
    writeField(
      nested,
      head,
      getOrAdd(groups, gathered.name, () => createGroup(gathered.entries)),
    );
  }
  return { object: nested, faults };
}
