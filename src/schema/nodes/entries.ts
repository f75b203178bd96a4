// What `recordOf`, `mapOf` and `setOf` share.
import type { Collection } from '../../predicates/equality/contents.js';
import { attempt } from '../../support/attempt.js';
import { UNREADABLE } from '../../support/field.js';
import type { Behaviour, Part } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import { addIfFailing } from './parts.js';

/** The keys are listed before any rule runs, so that a failed read is never taken for a predicate's exception. */
export interface Entries {
  readonly keys: readonly unknown[];
  readonly itemAt: (index: number) => unknown;
}

/** A value's entries, or `undefined` when it is of another kind. */
type ReadEntries = (value: unknown) => Entries | undefined;

export function collectionReader(isKind: (value: unknown) => value is Collection): ReadEntries {
  return (value) =>
    attempt(() => {
      if (!isKind(value)) return undefined;
      const items = [...value.values()];
      return { keys: [...value.keys()], itemAt: (index: number) => items[index] };
    });
}

/** An entry's place in a path is its key if that is a string, and its position otherwise. */
export function entriesBehaviour(
  read: ReadEntries,
  asKey: Behaviour | undefined,
  item: Rule,
): Pick<Behaviour, 'test' | 'failingParts'> {
  const testKey = asKey?.test;
  const testItem = item.test;
  return {
    test: (value, run) => {
      const entries = read(value);
      if (!entries) return false;
      const { keys, itemAt } = entries;
      for (let index = 0; index < keys.length; index++) {
        let verdict = !testKey || testKey(keys[index], run);
        if (verdict !== true) return verdict;
        const part = itemAt(index);
        verdict = part !== UNREADABLE && testItem(part, run);
        if (verdict !== true) return verdict;
      }
      return true;
    },
    failingParts: (value, run, limit) => {
      const entries = read(value);
      if (!entries) return undefined;
      const parts: Part[] = [];
      for (const [index, key] of entries.keys.entries()) {
        if (parts.length >= limit) break;
        const place = asKey && typeof key === 'string' ? key : index;
        if (asKey) addIfFailing(parts, place, asKey, key, run);
        addIfFailing(parts, place, item, entries.itemAt(index), run);
      }
      return parts;
    },
  };
}
