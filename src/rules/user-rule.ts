import { badArgument } from '../support/describe.js';
import { isNoPredicate } from '../support/own-functions.js';
import { tagOf } from '../support/properties.js';
import type { AnyFunction } from '../support/types/values.js';
import { culpritOf, DEFAULTS } from './behaviour.js';
import { toVerdict } from './promises.js';
import type { NamedRule, Rule, WordRule } from './rule.js';
import { arityOf, declaredRule } from './word.js';

/** What a name may stand for. */
export type Word = WordRule | NamedRule;

/** Throws unless `predicate` is a function that answers at once: a promise or a generator would pass everything. */
export function requirePredicate(name: string, predicate: unknown): asserts predicate is AnyFunction {
  if (typeof predicate !== 'function') throw badArgument(`The predicate "${name}"`, 'a function', predicate);
  if (/(Async|Generator)Function/.test(tagOf(predicate))) {
    throw new TypeError(`The predicate "${name}" must not be async or a generator`);
  }
  if (isNoPredicate(predicate)) throw new TypeError(`"${name}" is a function of typekit's own, and no predicate`);
}

/** A user's function as a word. Its result counts by its truthiness. */
export function predicateWord(name: string, predicate: unknown, receiver?: object): WordRule {
  requirePredicate(name, predicate);
  return {
    kind: 'word',
    ...DEFAULTS,
    name,
    origin: 'user',
    predicate,
    facts: undefined,
    type: undefined,
    call: (...args) => toVerdict(name, predicate.apply(receiver, args)),
    arity: Math.max(predicate.length - 1, 0),
    description: undefined,
    jsonSchema: undefined,
    test: (value) => toVerdict(name, predicate.call(receiver, value)),
    expected: name,
    code: name,
  };
}

/** A rule under a user's name. It keeps its nested issues, and takes the name for the value as a whole. */
export function namedRule(name: string, inner: Rule, expected: string): NamedRule {
  return {
    kind: 'named',
    ...DEFAULTS,
    name,
    inner,
    description: undefined,
    jsonSchema: undefined,
    test: inner.test,
    expected,
    code: name,
    cause: (value, run) => {
      const culprit = culpritOf(inner, value, run);
      const whole = { ...culprit, cause: undefined };
      return culprit.message
        ? { ...whole, expected }
        : { ...whole, expected, code: name, params: [], shownParams: undefined, failedWord: undefined };
    },
    findIssues: inner.findIssues,
  };
}

/** A user's predicate or check as a word. A word keeps its options under the new name. `receiver` is the predicate's `this`. */
export function userWord(name: string, predicate: unknown, receiver?: object): Word {
  const word = predicateWord(name, predicate, receiver);
  const carried = declaredRule(word.predicate);
  if (!carried) return word;
  const description = carried.kind === 'word' || carried.kind === 'named' ? carried.description : undefined;
  const expected = description === undefined ? name : carried.expected;
  if (carried.kind === 'word') {
    const shownParams = description === undefined ? [] : carried.shownParams;
    return { ...carried, name, origin: 'user', code: name, expected, shownParams };
  }
  // `F.not.word` passes parameters on, which a rule of one value could not.
  const isNegatedForm = carried.kind === 'not' && carried.inner.kind === 'word' && !('issues' in word.predicate);
  return isNegatedForm ? { ...word, arity: arityOf(carried) } : { ...namedRule(name, carried, expected), description };
}
