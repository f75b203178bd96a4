import { badArgument } from '../../support/describe.js';
import { once } from '../../support/once.js';
import { isRecord } from '../../support/properties.js';
import { admitWord, requireWordName } from '../shared/extension.js';
import { createFluentStyle, type Wrapper, type WrapperClass } from '../shared/fluent.js';
import type { WordRule } from '../../rules/rule.js';
import { noPredicate } from '../../support/own-functions.js';
import type { Store } from '../../registry/store.js';
import { setGetter, setMember, withMembers } from '../shared/members.js';
import { addTables } from '../shared/tables.js';
import { predicateWord, requirePredicate } from '../../rules/user-rule.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { dialect } from './dialect.js';
import { addBoundMethod, followAssignedMethods } from './negation.js';
import { hasTypeof, representation, type } from './statics.js';
import type { Is } from './types.js';

/** V8 moves a renamed function's members to a slow dictionary. It moves them back to list the keys of an heir. */
function restoreFastMembers(fn: object): void {
  for (const key in Object.create(fn)) Reflect.get(fn, key);
}

function createWrap(Plain: WrapperClass, Negated: WrapperClass): (actual: unknown) => Wrapper {
  // Not an arrow, so that `new is(x)` and `instanceof is` work.
  function wrap(actual: unknown): Wrapper {
    return new Plain(actual);
  }
  wrap.prototype = Plain.prototype;
  // A bound function may have a getter for its prototype. So only a program that reaches for it pays for assignments.
  const is = wrap.bind(undefined);
  setMember(is, 'name', 'is', false);
  const handOutPrototype = once(() => {
    followAssignedMethods(Plain, Negated);
    return Plain.prototype;
  });
  setGetter(is, 'prototype', handOutPrototype);
  return is;
}

export function createIs<Users>(store: Store): Is<Users> {
  const vocabulary = createVocabulary(store, dialect, ['actual', 'extend', 'representation', 'type', 'typeOf']);
  const { Plain, Negated, addMethods } = createFluentStyle(addBoundMethod);
  const is = noPredicate(createWrap(Plain, Negated));

  const pluginRule = (name: string, plugin: unknown): WordRule => {
    requireWordName(name, ['not', 'actual']);
    requirePredicate(name, plugin);
    const predicate = (value: unknown, ...params: unknown[]): unknown => plugin.apply(is(value), params);
    return { ...predicateWord(name, predicate), arity: plugin.length };
  };

  const extend = (plugins: unknown): void => {
    if (!isRecord(plugins)) throw badArgument('The plugins', 'an object', plugins);
    const rules = Object.entries(plugins).map(([name, plugin]) => pluginRule(name, plugin));
    for (const rule of rules) admitWord(vocabulary, rule);
  };

  // A plugin extends the wrapper, and may be built on the original's static members, so those stay as they are.
  const statics = { extend, type, typeOf: hasTypeof, representation, array: dialect.array, object: dialect.object };
  addTables(withMembers(is, statics), vocabulary, addMethods, [...Object.keys(statics), 'prototype']);
  Plain.addMethod('representation', representation);
  restoreFastMembers(is);
  return is as unknown as Is<Users>; // the tables are added at run time
}
