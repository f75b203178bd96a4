import { badArgument } from '../../support/describe.js';
import { isRecord } from '../../support/properties.js';
import { functionWord, requireWordName } from '../shared/extension.js';
import type { Store } from '../../registry/store.js';
import { predicateWord } from '../../rules/user-rule.js';
import { findWord, type Vocabulary } from '../../registry/vocabulary.js';
import { isA } from './classes.js';
import { createIsit } from './create.js';
import { USUAL_TESTS, wordsBuiltOn, type Tests } from './dialect.js';
import type { ExtendIsit } from './types.js';

/** What `{ ...isit }` holds besides tests. The new instance has its own. */
function isMemberOfIsit(key: string, member: unknown): boolean {
  return member === isA || (['not', 'assert', 'curry'].includes(key) && isRecord(member));
}

/** Each asks for its word's meaning when it is called, and so finds an override. */
function testsOf(vocabulary: Vocabulary): Tests {
  const ask = (word: string) => (value: unknown) => !!findWord(vocabulary, word)?.test(value);
  return Object.fromEntries(Object.keys(USUAL_TESTS).map((word) => [word, ask(word)])) as Tests; // it has the same keys
}

function addTests(given: object, vocabulary: Vocabulary, isit: object): void {
  const { overrides } = vocabulary;
  const tests = Object.entries(given).filter(([key, member]) => !isMemberOfIsit(key, member));
  if (tests.some(([word]) => findWord(vocabulary, word))) {
    for (const [word, test] of Object.entries(wordsBuiltOn(testsOf(vocabulary)))) {
      overrides.set(word, predicateWord(word, test));
    }
  }
  for (const [word, test] of tests) {
    requireWordName(word, ['not', 'prototype']);
    // In isit every test takes one value, however many parameters it lists.
    const rule = functionWord(word, test, isit);
    overrides.set(word, rule.kind === 'word' ? { ...rule, arity: 0 } : rule);
  }
}

export function createExtendIsit(store: Store): ExtendIsit {
  const extend = (given?: unknown): unknown => {
    const tests: unknown = given ?? {};
    if (!isRecord(tests) && typeof tests !== 'function') throw badArgument('The tests', 'an object', tests);
    return createIsit(store, (vocabulary, isit) => {
      addTests(tests, vocabulary, isit);
    });
  };
  return extend as ExtendIsit; // the new words' types are known to the compiler alone
}
