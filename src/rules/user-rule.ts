import { isThenable } from '../predicates/object/thenable.js';
import { builtInKind } from '../predicates/support/built-ins.js';
import { badArgument } from '../predicates/support/describe.js';
import type { AnyFunction } from '../predicates/types/values.js';
import { culpritOf, rulesOfChecks, type Rule } from './rule.js';

/** Throws unless `predicate` is a function that answers at once: a promise or a generator would pass everything. */
export function requirePredicate(name: string, predicate: unknown): asserts predicate is AnyFunction {
  if (typeof predicate !== 'function') throw badArgument(`The predicate "${name}"`, 'a function', predicate);
  if (/Async|Generator/.test(builtInKind(predicate))) {
    throw new TypeError(`The predicate "${name}" must not be async or a generator`);
  }
}

/** A user's predicate as a rule. A check keeps its nested issues, and takes the new name for the value as a whole. */
export function createUserRule(name: string, predicate: unknown, expected: string = name, receiver?: object): Rule {
  requirePredicate(name, predicate);
  const inner = rulesOfChecks.get(predicate);
  if (inner)
    return { ...inner, expected, cause: (value) => ({ ...culpritOf(inner, value), expected, cause: undefined }) };
  return {
    expected,
    parameters: Math.max(predicate.length - 1, 0),
    test: (...args) => {
      const result: unknown = predicate.apply(receiver, args);
      if (typeof result === 'boolean') return result;
      if (isThenable(result)) throw new TypeError(`The predicate "${name}" returned a promise`);
      return !!result;
    },
  };
}
