import { isArray } from '../../predicates/collection/array.js';
import { badArgument } from '../../support/describe.js';
import { hasProperties } from '../../support/properties.js';
import { cached, liveTest } from '../../registry/cache.js';
import type { Store } from '../../registry/store.js';
import { createVocabulary, type Vocabulary } from '../../registry/vocabulary.js';
import type { Test } from '../../rules/behaviour.js';
import { everyTest } from '../../rules/logic.js';
import { withUnknownAsClass } from '../shared/class-names.js';
import { withMembers } from '../shared/members.js';
import { addTables } from '../shared/tables.js';
import { classNameTest, isA } from './classes.js';
import { compileTests } from './compile.js';
import { DIALECT } from './dialect.js';
import { unbox } from './loose-values.js';
import type { Isit } from './types.js';

/** As in the original, a primitive stands for its text: `isit(null, value)` asks whether the value is `null`. */
function textOf(test: unknown): string {
  const primitive = unbox(test);
  if (hasProperties(primitive) || typeof primitive === 'symbol') {
    throw badArgument('The tests', 'a string or an array of strings', test);
  }
  return String(primitive);
}

function joinTests(tests: unknown, testOfText: (text: string) => Test): Test {
  return isArray(tests) ? everyTest(tests.map((test) => joinTests(test, testOfText))) : testOfText(textOf(tests));
}

/** `customise` may add overrides, which this instance alone knows. */
export function createIsit<Users>(
  store: Store,
  customise?: (vocabulary: Vocabulary, isit: object) => void,
): Isit<Users> {
  // This is a method because, in a bundle without "use strict", a `function` has the fixed properties `arguments` and
  // `caller`, and so could not take words of those names.
  const { isit } = {
    isit(this: void, tests: unknown, value?: unknown): boolean | Test {
      // The count decides, so that `undefined` can be tested.
      if (arguments.length === 1) return joinTests(tests, curry);
      return (typeof tests === 'string' ? compile(tests) : joinTests(tests, compile))(value) === true;
    },
  };

  const vocabulary = createVocabulary(withUnknownAsClass(store, classNameTest('unknown')), DIALECT, ['a', 'an']);
  const compile = cached(store, (text) => compileTests(isit, vocabulary, text));
  const curry = (text: string): Test => liveTest(store, text, () => compile(text));

  customise?.(vocabulary, isit);
  addTables(withMembers(isit, { a: isA, an: isA }), vocabulary);
  return isit as unknown as Isit<Users>; // the tables are added at run time
}
