import { badArgument } from '../../predicates/support/describe.js';
import { isRecord } from '../../predicates/support/properties.js';
import { admitWord, requireWordName } from '../shared/extension.js';
import { createFluentStyle, type Wrapper } from '../shared/fluent.js';
import type { WordRule } from '../../rules/rule.js';
import type { Store } from '../../registry/store.js';
import { addTables, setMember } from '../shared/tables.js';
import { predicateWord, requirePredicate } from '../../rules/user-rule.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { dialect } from './dialect.js';
import { representation, type, typeOf } from './statics.js';
import type { Is } from './types.js';

export function createIs<Users>(store: Store): Is<Users> {
  const vocabulary = createVocabulary(store, dialect);
  const [Wrapper, addMethods] = createFluentStyle();

  // Not an arrow, so that `new is(x)` and `instanceof is` work.
  function is(actual: unknown): Wrapper {
    return new Wrapper(actual);
  }
  is.prototype = Wrapper.prototype;

  const pluginRule = (name: string, plugin: unknown): WordRule => {
    requireWordName(name, ['not', 'actual']);
    requirePredicate(name, plugin);
    const predicate = (value: unknown, ...params: unknown[]): unknown => plugin.apply(is(value), params);
    return { ...predicateWord(name, predicate), arity: plugin.length };
  };

  const extend = (plugins: unknown): void => {
    if (!isRecord(plugins)) throw badArgument('The plugins', 'an object', plugins);
    const rules = Object.entries(plugins).map(([name, plugin]) => [name, pluginRule(name, plugin)] as const);
    for (const [name, rule] of rules) admitWord(vocabulary, name, rule);
  };

  // A plugin extends the wrapper, and may be built on the original's static members, so those stay as they are.
  const statics = { extend, type, typeOf, representation, array: dialect.array, object: dialect.object };
  addTables(Object.assign(is, statics), vocabulary, addMethods, [...Object.keys(statics), 'prototype']);
  setMember(Wrapper.prototype, 'representation', function (this: Wrapper, expected?: unknown) {
    return representation(this.actual, expected);
  });
  return is as unknown as Is<Users>; // the tables are added at run time
}
