// Gives a word its parameters, and decides how much of them its failures show.
import { isArray } from '../predicates/collection/array.js';
import { describe } from '../support/describe.js';
import type { Call } from './behaviour.js';
import { ruleOf } from './carrier.js';
import { formatList, formatLiteral, toJsonParams } from './format.js';
import type { WordRule } from './rule.js';
import { typeFor } from './word.js';

/** Spreading is slow, so the usual numbers of parameters are spelled out. */
function bind(call: Call, params: readonly unknown[]): (value: unknown) => boolean {
  const [first, second] = params;
  if (params.length === 1) return (value) => call(value, first);
  if (params.length === 2) return (value) => call(value, first, second);
  return (value) => call(value, ...params);
}

type Display = Pick<WordRule, 'expected' | 'shownParams'>;

/** A parameter that `isSecret` shows only its type. */
function display(word: WordRule, params: readonly unknown[], isSecret?: (param: unknown) => boolean): Display {
  const earlier = word.shownParams ?? word.params;
  const shownParams = [...earlier, ...params.map((param) => (isSecret?.(param) ? describe(param) : param))];
  const format = (param: unknown): string => (isSecret?.(param) ? describe(param) : formatLiteral(param));
  const list = formatList(params, format, ', ');
  return { expected: list ? `${word.expected}(${list})` : word.expected, shownParams };
}

/** The user's own text decides what shows. */
function displayAs(expected: string, params: readonly unknown[]): Display {
  const isInText = (param: unknown): boolean =>
    toJsonParams([param])
      .flat()
      .every((item) => expected.includes(String(item)));
  return { expected, shownParams: params.map((param) => (isInText(param) ? param : describe(param))) };
}

/** The word as a rule of one value. */
export function withParameters(
  word: WordRule,
  params: readonly unknown[],
  isSecret?: (param: unknown) => boolean,
): WordRule {
  // A built-in of one value ignores the index that `filter` passes. A user's word may have optional parameters.
  if (params.length === 0 && word.arity === 0 && word.origin !== 'user') return word;
  const { description } = word;
  const call = bind(word.call, params);
  const allParams = [...word.params, ...params];
  const type = word.facts && word.type === typeFor(word.facts, []) ? typeFor(word.facts, allParams) : word.type;
  return {
    ...word,
    ...(typeof description === 'function'
      ? displayAs(description(allParams), allParams)
      : display(word, params, isSecret)),
    params: allParams,
    listsValues: word.listsValues || params.some(isArray),
    type,
    baseType: word.baseType && type,
    call,
    arity: 0,
    test: params.length > 0 || word.arity > 0 ? call : word.test,
  };
}

/** Wrong parameters for a built-in throw now, and not when the first value arrives. */
export function requireParameters(word: WordRule, params: readonly unknown[]): void {
  if (word.facts) word.call(undefined, ...params);
}

/** Whether a word's parameter is a value to compare with, which may be a secret. It may be defined as `F.not.equal`. */
function compares({ facts, predicate }: WordRule): boolean {
  const carried = ruleOf(predicate);
  return !!facts?.compares || (carried?.kind === 'not' && carried.inner.kind === 'word' && compares(carried.inner));
}

/** Gives a word its parameters for `curry`. */
export function withCurriedParameters(word: WordRule, params: readonly unknown[]): WordRule {
  requireParameters(word, params);
  return withParameters(word, params, () => compares(word));
}

/** For a direct call, whose parameters are data just as the value is. Those that the word does not need never show. */
export function withCallParameters(word: WordRule, params: readonly unknown[], value: unknown): WordRule {
  const isSecret = (param: unknown): boolean =>
    compares(word) || param === value || typeof param === 'string' || isArray(param);
  const rule = { ...withParameters(word, params), listsValues: word.listsValues };
  return typeof word.description === 'function'
    ? rule
    : { ...rule, ...display(word, params.slice(0, word.arity), isSecret) };
}
