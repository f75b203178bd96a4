import { readField } from '../../predicates/support/field.js';
import type { Properties } from '../../predicates/support/properties.js';
import { cached } from '../../registry/cache.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { compileKey } from './key.js';
import { isTypeName } from './type-of.js';

/** The entry of a table that handles a value, if there is one. */
export type FindEntry = (table: Properties, value: unknown, type: string, className: string) => unknown;

export function createEntryFinder(vocabulary: Vocabulary): FindEntry {
  const { store } = vocabulary;
  const testOf = cached(store, (key) => compileKey(vocabulary, key).test);

  return (table, value, type, className) => {
    // A kit reports a misspelt key whatever the value is.
    if (store.refuseWord) {
      for (const key in table) if (key !== 'other' && !isTypeName(key)) testOf(key);
    }
    const byClass = className && table[className] && readField(table, className);
    if (byClass) return byClass;
    let other: unknown;
    for (const key in table) {
      if (key === type || key === 'other' || (!isTypeName(key) && testOf(key)(value))) {
        const entry = Object.prototype.hasOwnProperty.call(table, key) ? table[key] : readField(table, key);
        if (key === 'other') other = entry;
        else if (entry) return entry;
      }
    }
    // The methods of a class are not enumerable, so the loop has not met them.
    return (table[type] && readField(table, type)) || other || readField(table, 'other');
  };
}
