import type { AnyFunction } from '../support/types/values.js';
import { factsOf, type ValueType, type WordFacts } from '../support/word-facts.js';
import { DEFAULTS, type Call } from './behaviour.js';
import { ruleOf } from './carrier.js';
import { formatLiteral } from './format.js';
import type { Rule, WordRule } from './rule.js';

/** The type that a built-in passes, with these parameters. */
export function typeFor(facts: WordFacts | undefined, params: readonly unknown[]): ValueType | undefined {
  return typeof facts?.type === 'function' ? facts.type(params[0]) : facts?.type;
}

/** A predicate of the package's own, as a word. */
export function builtInWord(name: string, predicate: AnyFunction, origin: 'catalog' | 'dialect'): WordRule {
  const call = predicate as Call; // each of them takes any value, and returns a boolean
  const facts = factsOf(predicate);
  return {
    kind: 'word',
    ...DEFAULTS,
    name,
    origin,
    predicate,
    facts,
    type: typeFor(facts, []),
    call,
    arity: predicate.length - 1,
    jsonSchema: undefined,
    test: call,
    expected: name,
    code: name,
  };
}

/** The rule that a function stands for, if it is a built-in, a check, or a facade's `F.word`. */
export function declaredRule(source: AnyFunction): Rule | undefined {
  const facts = factsOf(source);
  return facts ? builtInWord(facts.name, source, 'catalog') : ruleOf(source);
}

/** Whether a rule is a word that runs a predicate of the package's own, which may be called at any time or not at all. */
export function runsBuiltIn(rule: Rule): boolean {
  return rule.kind === 'word' && (rule.origin !== 'user' || !!rule.facts);
}

/** The one type of value that a rule can pass, if it is a word that has declared one. */
export function typeOfWord(rule: Rule): ValueType | undefined {
  return rule.kind === 'word' ? rule.type : undefined;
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
  const allParams = [...word.params, ...params];
  return {
    ...word,
    params: allParams,
    type: typeFor(word.facts, allParams) ?? word.type,
    call,
    arity: 0,
    test: params.length > 0 || word.arity > 0 ? call : word.test,
    expected: list.length > 0 ? `${word.expected}(${list.join(', ')})` : word.expected,
  };
}

/** Like `withParameters`, but wrong parameters for a built-in throw now, and not when the first value arrives. */
export function withCheckedParameters(word: WordRule, params: readonly unknown[]): WordRule {
  if (word.facts) word.call(undefined, ...params);
  return withParameters(word, params);
}
