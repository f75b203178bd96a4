import { isArray } from '../../predicates/collection/array.js';
import { badArgument } from '../../predicates/support/describe.js';
import { wholeCatalog } from '../../registry/catalog.js';
import { cached, compileExpression } from '../../registry/expression.js';
import { everyTest, someTest, type Rule, type Test } from '../../registry/rule.js';
import { keepCurrent, type Store } from '../../registry/store.js';
import { addTables } from '../../registry/tables.js';
import { mayBeClassName, refuseWord } from '../../registry/unknown-word.js';
import { createVocabulary, findOneValueWord, type Vocabulary } from '../../registry/vocabulary.js';
import { classNameTest, isA } from './classes.js';
import { createDialect } from './dialect.js';
import type { Isit } from './types.js';

/** A word that is neither isit's own nor a user's is a class name, as well as the catalog's word if there is one. */
function resolve(vocabulary: Vocabulary, word: string, expression: string): Rule {
  const rule = findOneValueWord(vocabulary, word);
  if (rule && rule !== vocabulary.catalog.get(word)) return rule;
  if (!rule && !mayBeClassName(vocabulary, word)) refuseWord(vocabulary, word, expression);
  const byName = classNameTest(word);
  return { test: rule ? someTest([rule.test, byName]) : byName, expected: word };
}

/** `createOwnWords` gives the words that this instance alone knows. */
export function createIsit<Users>(store: Store, createOwnWords?: (isit: object) => [string, Rule][]): Isit<Users> {
  function isit(tests: unknown, value?: unknown): boolean | Test {
    // The count decides, so that `undefined` can be tested.
    if (arguments.length > 1) return testOf(tests)(value);
    const currentTest = keepCurrent(store, () => testOf(tests));
    return (later) => currentTest()(later);
  }

  const ownWords = createOwnWords?.(isit) ?? [];
  const dialect = createDialect(Object.fromEntries(ownWords.map(([word, rule]) => [word, rule.test])));
  const vocabulary = { ...createVocabulary(store, wholeCatalog, dialect), overrides: new Map(ownWords) };
  const compile = cached(store, (text) => compileExpression(text, (word) => resolve(vocabulary, word, text)).test);
  const testOf = (tests: unknown): Test => {
    if (typeof tests === 'string') return compile(tests);
    if (isArray(tests)) return everyTest(tests.map(testOf));
    throw badArgument('The tests', 'a string or an array of strings', tests);
  };

  addTables(Object.assign(isit, { a: isA, an: isA }), vocabulary);
  return isit as unknown as Isit<Users>; // the tables are added at run time
}
