import { readField } from '../../predicates/support/field.js';
import type { Properties } from '../../predicates/support/properties.js';
import { cached } from '../../registry/cache.js';
import { compileIfKnown } from '../../registry/expression.js';
import { rejectAll, type Rule, type Test } from '../../rules/rule.js';
import { findOneValueWord, requireClassName, type Vocabulary } from '../../registry/vocabulary.js';
import { isTypeName, typeOf } from './type-of.js';

/** The entry of a table that handles a value, if there is one. */
export type FindEntry = (table: Properties, value: unknown, type: string, className: string) => unknown;

function compileKey(vocabulary: Vocabulary, key: string): Test {
  const find = (word: string): Rule | undefined => {
    if (isTypeName(word)) return { test: (value) => typeOf(value) === word, expected: word };
    const rule = findOneValueWord(vocabulary, word);
    if (rule) return rule;
    // A class name is valid only as a whole key.
    if (word === key) requireClassName(vocabulary, word, key);
    else vocabulary.store.refuseWord?.(vocabulary, word, key);
    return undefined;
  };
  return compileIfKnown(key, find)?.test ?? rejectAll;
}

export function createEntryFinder(vocabulary: Vocabulary): FindEntry {
  const { store } = vocabulary;
  const testOf = cached(store, (key) => compileKey(vocabulary, key));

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
