import { isObject } from '../../predicates/object/object.js';
import { badArgument } from '../../predicates/support/describe.js';
import { requireWordName } from '../../registry/door.js';
import type { Store } from '../../registry/store.js';
import { createUserRule } from '../../registry/user-rule.js';
import { createIsit } from './create.js';
import type { ExtendIsit } from './types.js';

export function createExtendIsit(store: Store): ExtendIsit {
  const extend = (tests: unknown = {}): unknown => {
    if (!isObject(tests)) throw badArgument('The tests', 'an object', tests);
    return createIsit(store, (isit) =>
      Object.entries(tests).map(([word, test]) => {
        requireWordName(word, ['not', 'prototype']);
        // In isit every test takes one value, however many parameters it lists.
        return [word, { ...createUserRule(word, test, word, isit), parameters: 0 }];
      }),
    );
  };
  return extend as ExtendIsit; // the new words' types are known to the compiler alone
}
