import type { Unbrand } from '../predicates/types/guard.js';
import { badArgument } from '../support/describe.js';
import { notRule } from './logic.js';
import { withCurriedParameters } from './parameters.js';
import type { Rule } from './rule.js';
import type { BooleanCheck, CheckOf } from './types/check.js';
import type { PartialPredicate } from './types/signature.js';
import { predicateWord } from './user-rule.js';
import { createCheck } from './variants.js';
import { arityOf, declaredRule } from './word.js';

function applyParameters(rule: Rule, params: readonly unknown[]): Rule {
  const arity = arityOf(rule);
  if (params.length < arity) {
    throw new TypeError(`"${rule.expected}" takes ${arity} parameter${arity === 1 ? '' : 's'}, got ${params.length}`);
  }
  if (rule.kind === 'not' && rule.inner.kind === 'word') return notRule(withCurriedParameters(rule.inner, params));
  return rule.kind === 'word' ? withCurriedParameters(rule, params) : rule;
}

/**
 * Gives a predicate its parameters, and so makes a check of one value.
 *
 * @example
 * const isAdult = curry(isAtLeast, 18);
 * isAdult(17); // false
 */
export function curry<const Params extends readonly unknown[], T>(
  predicate: (value: unknown, ...params: Params) => value is T,
  ...params: Params
): CheckOf<PartialPredicate<Unbrand<T>, [], 'checked'>>;
/** The same for a predicate that is no guard. */
export function curry<Params extends readonly unknown[]>(
  predicate: (value: unknown, ...params: Params) => unknown,
  ...params: Params
): BooleanCheck;
export function curry(predicate: unknown, ...params: unknown[]): unknown {
  if (typeof predicate !== 'function') throw badArgument('The first argument of curry', 'a function', predicate);
  const rule = declaredRule(predicate) ?? {
    ...predicateWord(predicate.name || 'anonymous', predicate),
    code: 'predicate',
  };
  return createCheck(applyParameters(rule, params));
}
