import { badArgument } from '../../predicates/support/describe.js';
import { isRecord } from '../../predicates/support/properties.js';
import { requireWordName } from '../shared/extension.js';
import type { Store } from '../../registry/store.js';
import { predicateWord, userWord } from '../../rules/user-rule.js';
import { findWord, type Vocabulary } from '../../registry/vocabulary.js';
import { BUILT_ON } from './built-on.js';
import { createIsit } from './create.js';
import type { ExtendIsit } from './types.js';

function addTests(tests: object, vocabulary: Vocabulary, isit: object): void {
  const { overrides } = vocabulary;
  if (Object.keys(tests).some((word) => findWord(vocabulary, word))) {
    for (const [word, build] of Object.entries(BUILT_ON)) {
      const test = (value: unknown): boolean => build(value, (other) => !!findWord(vocabulary, other)?.test(value));
      overrides.set(word, predicateWord(word, test));
    }
  }
  for (const [word, test] of Object.entries(tests)) {
    requireWordName(word, ['not', 'prototype']);
    // In isit every test takes one value, however many parameters it lists.
    const rule = userWord(word, test, word, isit);
    overrides.set(word, rule.kind === 'word' ? { ...rule, arity: 0 } : rule);
  }
}

export function createExtendIsit(store: Store): ExtendIsit {
  const extend = (tests: unknown = {}): unknown => {
    if (!isRecord(tests)) throw badArgument('The tests', 'an object', tests);
    return createIsit(store, (vocabulary, isit) => {
      addTests(tests, vocabulary, isit);
    });
  };
  return extend as ExtendIsit; // the new words' types are known to the compiler alone
}
