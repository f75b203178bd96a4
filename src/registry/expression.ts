// The one parser: `|` separates alternatives, white space joins words, `non-` or `!` negates a word, and brackets
// right after a word hold its parameters.
import { allRule, anyRule, notRule } from '../rules/logic.js';
import { requireParameters, withParameters } from '../rules/parameters.js';
import type { Rule } from '../rules/rule.js';
import { arityOf, needsCurry, runsBuiltIn } from '../rules/word.js';
import { readParameters } from './literals.js';
import { matchAt, ParameterError, skipSpace, type Scanned } from './scan.js';

/** What the words of an expression mean in one facade. */
export interface Resolver {
  readonly find: (name: string) => Rule | undefined;
  /**
   * The meaning of any other text: an unknown word, a built-in without its parameters, a stray `|`, `!` or `non-`,
   * or an empty expression.
   */
  readonly unknown: (text: string, isNegated?: boolean) => Rule;
}

/** The word with the parameters that start at `bracket`. */
function readCall(word: Rule, name: string, expression: string, bracket: number): Scanned<Rule> {
  const { value: params, end } = readParameters(expression, bracket);
  const arity = arityOf(word);
  const isUsers = word.kind === 'named' || (word.kind === 'word' && word.origin === 'user');
  if (params.length < arity || (params.length > arity && !isUsers)) {
    const count = `${isUsers ? 'at least ' : ''}${arity} parameter${arity === 1 ? '' : 's'}`;
    throw new ParameterError(`"${name}" takes ${count}, got ${params.length}`, expression, bracket);
  }
  if (word.kind !== 'word') return { value: word, end };
  try {
    requireParameters(word, params);
    return { value: withParameters(word, params), end };
  } catch (error) {
    throw error instanceof TypeError ? new ParameterError(error.message, expression, bracket) : error;
  }
}

function resolveWord(text: string, isNegated: boolean, resolver: Resolver): Rule {
  const word = resolver.find(text);
  if (word?.kind !== 'word') return word ?? resolver.unknown(text, isNegated);
  if (word.arity === 0) return withParameters(word, []);
  if (word.origin === 'user') throw needsCurry(`"${text}"`);
  return resolver.unknown(text, isNegated);
}

/** A word with its negations. A prefix with no word after it is left as the word, which is then unknown. */
function readTerm(expression: string, start: number, resolver: Resolver): Scanned<Rule> {
  let position = start;
  let isNegated = false;
  for (let prefix; (prefix = matchAt(/!|non-/y, expression, position)); position += prefix.length) {
    isNegated = !isNegated;
  }
  const name = matchAt(/[^\s|(]*/y, expression, position);
  const called = expression[position + name.length] === '(' && resolver.find(name);
  let term: Scanned<Rule>;
  if (called) {
    term = readCall(called, name, expression, position + name.length);
  } else {
    const text = matchAt(/[^\s|]*/y, expression, position);
    term = {
      value: resolveWord(text || expression.slice(start, position), isNegated, resolver),
      end: position + text.length,
    };
  }
  return isNegated ? { value: notRule(term.value, expression.slice(start, term.end)), end: term.end } : term;
}

function conjunction(terms: Rule[]): Rule {
  if (terms.length === 1 && terms[0]) return terms[0];
  // A negated word rules few values out, so it goes last wherever no predicate of the user's could tell.
  const mayReorder = terms.every((term) => runsBuiltIn(term.kind === 'not' ? term.inner : term));
  const plain = terms.filter((term) => term.kind !== 'not');
  const negated = terms.filter((term) => term.kind === 'not');
  return allRule(terms, ' ', mayReorder ? [...plain, ...negated] : terms);
}

/** It throws a `ParameterError` for a known word with a bad list of parameters. */
export function compileExpression(expression: string, resolver: Resolver): Rule {
  const alternatives: Rule[] = [];
  for (let position = 0; position <= expression.length; position++) {
    const terms: Rule[] = [];
    position = skipSpace(expression, position);
    while (position < expression.length && expression[position] !== '|') {
      const { value, end } = readTerm(expression, position, resolver);
      terms.push(value);
      position = skipSpace(expression, end);
    }
    const isStrayBar = alternatives.length > 0 || position < expression.length;
    alternatives.push(terms.length > 0 ? conjunction(terms) : resolver.unknown(isStrayBar ? '|' : ''));
  }
  return alternatives.length === 1 && alternatives[0] ? alternatives[0] : anyRule(alternatives);
}
