import { readField } from '../../predicates/support/field.js';
import type { Properties } from '../../predicates/support/properties.js';
import { cached, compileIfKnown } from '../../registry/expression.js';
import { rejectAll, type Rule, type Test } from '../../registry/rule.js';
import { mayBeClassName, refuseWord } from '../../registry/unknown-word.js';
import { findOneValueWord, type Vocabulary } from '../../registry/vocabulary.js';
import { isTypeName, typeOf } from './type-of.js';

/** The entry of a table that handles a value, if there is one. */
export type FindEntry = (table: Properties, value: unknown, type: string, className: string) => unknown;

function compileKey(vocabulary: Vocabulary, key: string): Test {
  const find = (word: string): Rule | undefined => {
    if (isTypeName(word)) return { test: (value) => typeOf(value) === word, expected: word };
    const rule = findOneValueWord(vocabulary, word);
    const isAllowed = !vocabulary.store.isStrict || (word === key && mayBeClassName(vocabulary, word));
    return rule ?? (isAllowed ? undefined : refuseWord(vocabulary, word, key));
  };
  return compileIfKnown(key, find)?.test ?? rejectAll;
}

export function createEntryFinder(vocabulary: Vocabulary): FindEntry {
  const { store } = vocabulary;
  const testOf = cached(store, (key) => compileKey(vocabulary, key));
  const isExpression = (key: string): boolean => key !== 'other' && !isTypeName(key);

  return (table, value, type, className) => {
    // A kit reports a misspelt key whatever the value is.
    if (store.isStrict) Object.keys(table).filter(isExpression).forEach(testOf);
    const byClass = className && readField(table, className);
    if (byClass) return byClass;
    for (const key in table) {
      if (key === type || (isExpression(key) && testOf(key)(value))) {
        const entry = Object.prototype.hasOwnProperty.call(table, key) ? table[key] : readField(table, key);
        if (entry) return entry;
      }
    }
    // The methods of a class are not enumerable, so the loop has not met them.
    return readField(table, type) || readField(table, 'other');
  };
}
