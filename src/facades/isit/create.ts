import { isArray } from '../../predicates/collection/array.js';
import { badArgument } from '../../predicates/support/describe.js';
import { cached, liveTest } from '../../registry/cache.js';
import { compileExpression, throwMalformed } from '../../registry/expression.js';
import type { Test } from '../../rules/behaviour.js';
import { everyTest, someTest } from '../../rules/logic.js';
import { opaqueRule } from '../../rules/opaque.js';
import type { Rule } from '../../rules/rule.js';
import type { Store } from '../../registry/store.js';
import { addTables } from '../shared/tables.js';
import { createVocabulary, findWord, requireClassName, type Vocabulary } from '../../registry/vocabulary.js';
import { classNameTest, isA } from './classes.js';
import * as dialect from './dialect.js';
import type { Isit } from './types.js';

/** The catalog's words that are in isit's own list too. */
const SHARED_WORDS =
  /^(arguments|array|boolean|buffer|function|iterable|nil|null|number|object|primitive|string|symbol|undefined)$/;

/** A word that is neither isit's own nor a user's is a class name, as well as the catalog's word if there is one. */
function compileTests(vocabulary: Vocabulary, expression: string): Rule {
  return compileExpression(expression, {
    find: (name) => {
      const word = findWord(vocabulary, name);
      const isClassNameToo = word?.kind === 'word' && word.origin === 'catalog' && !SHARED_WORDS.test(name);
      return isClassNameToo && word.arity === 0 ? opaqueRule(someTest([word.test, classNameTest(name)]), name) : word;
    },
    unknown: (text) => {
      requireClassName(vocabulary, text, expression);
      return opaqueRule(classNameTest(text), text);
    },
    malformed: throwMalformed,
  });
}

function listOf(tests: unknown): readonly unknown[] {
  if (isArray(tests)) return tests;
  throw badArgument('The tests', 'a string or an array of strings', tests);
}

/** `customise` may add overrides, which this instance alone knows. */
export function createIsit<Users>(
  store: Store,
  customise?: (vocabulary: Vocabulary, isit: object) => void,
): Isit<Users> {
  function isit(tests: unknown, value?: unknown): boolean | Test {
    // The count decides, so that `undefined` can be tested.
    return arguments.length > 1 ? testOf(tests)(value) === true : curry(tests);
  }

  const vocabulary = createVocabulary(store, dialect);
  const compile = cached(store, (text) => compileTests(vocabulary, text).test);
  const testOf = (tests: unknown): Test =>
    typeof tests === 'string' ? compile(tests) : everyTest(listOf(tests).map(testOf));
  const curry = (tests: unknown): Test =>
    typeof tests === 'string' ? liveTest(store, tests, () => compile(tests)) : everyTest(listOf(tests).map(curry));

  customise?.(vocabulary, isit);
  addTables(Object.assign(isit, { a: isA, an: isA }), vocabulary);
  return isit as unknown as Isit<Users>; // the tables are added at run time
}
