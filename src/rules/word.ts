import type { AnyFunction } from '../support/types/values.js';
import { DEFAULTS, type Call } from './behaviour.js';
import { formatLiteral } from './format.js';
import type { Rule, WordRule } from './rule.js';

/** A predicate of the package's own, which takes any value and returns a boolean. */
export function builtInWord(name: string, predicate: AnyFunction, origin: 'catalog' | 'dialect'): WordRule {
  const call = predicate as Call; // see above
  return {
    kind: 'word',
    ...DEFAULTS,
    name,
    origin,
    predicate,
    call,
    arity: predicate.length - 1,
    jsonSchema: undefined,
    test: call,
    expected: name,
    code: name,
  };
}

export function isBuiltIn(rule: Rule): rule is WordRule & { readonly origin: 'catalog' | 'dialect' } {
  return rule.kind === 'word' && (rule.origin === 'catalog' || rule.origin === 'dialect');
}

/** Its name may guide a message or a reading. Only a word that `isBuiltIn` may go uncalled because of its name. */
export function seemsBuiltIn(rule: Rule): rule is WordRule & { readonly origin: 'catalog' | 'dialect' | 'presumed' } {
  return rule.kind === 'word' && rule.origin !== 'user';
}

/** Whether a word has its place in a store's catalog. */
export function isOfCatalog(word: WordRule): boolean {
  return word.origin === 'catalog' || word.origin === 'presumed';
}

/** How many parameters a rule must still be given. */
export function arityOf(rule: Rule): number {
  if (rule.kind === 'not') return arityOf(rule.inner);
  return rule.kind === 'word' ? rule.arity : 0;
}

/** What to tell a user whose predicate has parameters where none were given. */
export function needsCurry(subject: string): TypeError {
  return new TypeError(`${subject} takes parameters: give them with curry`);
}

/** Spreading is slow, so the usual numbers of parameters are spelled out. */
function bind(call: Call, params: readonly unknown[]): (value: unknown) => boolean {
  const [first, second] = params;
  if (params.length === 1) return (value) => call(value, first);
  if (params.length === 2) return (value) => call(value, first, second);
  return (value) => call(value, ...params);
}

/** The word as a rule of one value. `labels` stand for the parameters in messages. */
export function withParameters(word: WordRule, params: readonly unknown[], labels?: readonly string[]): WordRule {
  // A built-in of one value ignores the index that `filter` passes. A user's word may have optional parameters.
  if (params.length === 0 && word.arity === 0 && word.origin !== 'user') return word;
  const call = bind(word.call, params);
  const list = labels ?? params.map(formatLiteral);
  return {
    ...word,
    params: [...word.params, ...params],
    call,
    arity: 0,
    test: params.length > 0 || word.arity > 0 ? call : word.test,
    expected: list.length > 0 ? `${word.expected}(${list.join(', ')})` : word.expected,
  };
}

/** Like `withParameters`, but wrong parameters for the catalog's words throw now, and not when the first value arrives. */
export function withCheckedParameters(word: WordRule, params: readonly unknown[]): WordRule {
  if (isOfCatalog(word)) word.call(undefined, ...params);
  return withParameters(word, params);
}
