import { readField } from '../../predicates/support/field.js';
import type { Properties } from '../../predicates/support/properties.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { createKeyCache } from './key.js';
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
  const keyOf = createKeyCache(vocabulary);

  const requireKnownKeys = (table: Properties): void => {
    for (const key in table) {
      if (key !== 'other' && !isTypeName(key) && (Object.hasOwn(table, key) || readField(table, key))) keyOf(key);
    }
  };

  return (table, value, type, className) => {
    // A kit reports a misspelt key whatever the value is.
    if (store.refuseWord) requireKnownKeys(table);
    const byClass = className && table[className] && readField(table, className);
    if (byClass) return byClass;
    let other: unknown;
    for (const key in table) {
      const isExpression = key !== type && key !== 'other';
      if (isExpression && isTypeName(key)) continue;
      // Inside `for…in`, the engine answers this spelling of `hasOwn` for nothing.
      if (!Object.prototype.hasOwnProperty.call(table, key) && !readField(table, key)) continue;
      if (key === 'other') other = table[key];
      else if (!isExpression || keyOf(key).test(value)) {
        const entry = table[key];
        if (entry) return entry;
      }
    }
    // The methods of a class are not enumerable, so the loop has not met them.
    return (entryOfType(table, type) && readField(table, type)) || other || readField(table, 'other');
  };
}
