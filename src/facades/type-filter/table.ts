import { readField } from '../../support/field.js';
import type { Properties } from '../../support/properties.js';
import { cached } from '../../registry/cache.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { rejectAll, type Test } from '../../rules/behaviour.js';
import { compileKey } from './key.js';
import { isTypeName } from './type-of.js';

/** The entry of a table that handles a value, if there is one. */
export type FindEntry = (table: Properties, value: unknown, type: string, className: string) => unknown;

/** `table[type]`, several times quicker where the table has no such entry. */
// prettier-ignore
function entryOfType(table: Properties, type: string): unknown {
  switch (type) {
    case 'undefined': return table.undefined;
    case 'null': return table.null;
    case 'nan': return table.nan;
    case 'number': return table.number;
    case 'string': return table.string;
    case 'boolean': return table.boolean;
    case 'function': return table.function;
    case 'array': return table.array;
    case 'object': return table.object;
    case 'class': return table.class;
    default: return table[type];
  }
}

/** A table may change between two calls, so only its keys' meanings are remembered. */
export function createEntryFinder(vocabulary: Vocabulary): FindEntry {
  const { store } = vocabulary;
  const testOf = cached(store, (key) => compileKey(vocabulary, key).test);

  /** `for…in` also meets the keys of a polluted `Object.prototype`. A mistake in one of those is not the table's. */
  const testOfKey = (table: Properties, key: string): Test => {
    try {
      return testOf(key);
    } catch (error) {
      if (Object.hasOwn(table, key) || readField(table, key)) throw error;
      return rejectAll;
    }
  };

  const requireKnownKeys = (table: Properties): void => {
    for (const key in table) if (key !== 'other' && !isTypeName(key)) testOfKey(table, key);
  };

  return (table, value, type, className) => {
    // A kit reports a misspelt key whatever the value is.
    if (store.refuseWord) requireKnownKeys(table);
    const byClass = className && table[className] && readField(table, className);
    if (byClass) return byClass;
    let other: unknown;
    for (const key in table) {
      if (key === type || key === 'other' || (!isTypeName(key) && testOfKey(table, key)(value))) {
        const entry = Object.prototype.hasOwnProperty.call(table, key) ? table[key] : readField(table, key);
        if (key === 'other') other = entry;
        else if (entry) return entry;
      }
    }
    // The methods of a class are not enumerable, so the loop has not met them.
    return (entryOfType(table, type) && readField(table, type)) || other || readField(table, 'other');
  };
}
