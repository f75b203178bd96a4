// The one parser: `|` separates alternatives, white space joins words, `non-` or `!` negates a word, and brackets
// right after a word hold its parameters.
import { shorten } from '../predicates/support/describe.js';
import { allRule, anyRule, notRule } from '../rules/logic.js';
import type { Rule } from '../rules/rule.js';
import { arityOf, isBuiltIn, needsCurry, withCheckedParameters, withParameters } from '../rules/word.js';
import { isMistake, matchAt, readParameters, skipSpace, type Mistake } from './literals.js';

/** What the words of an expression mean in one facade. */
export interface Resolver {
  readonly find: (name: string) => Rule | undefined;
  /**
   * The meaning of any other text: an unknown word, a built-in without its parameters, a stray `|`, `!` or `non-`,
   * or an empty expression.
   */
  readonly unknown: (text: string) => Rule;
  /** The meaning of a whole expression in which a known word has a bad parameter list. */
  readonly malformed: (error: TypeError) => Rule;
}

interface Term {
  readonly rule: Rule;
  readonly end: number;
}

export function throwMalformed(error: TypeError): never {
  throw error;
}

/** The word with the parameters that start at `bracket`. */
function readCall(word: Rule, name: string, expression: string, bracket: number): Term | Mistake {
  const list = readParameters(expression, bracket);
  if (isMistake(list)) return list;
  const { value: params, end } = list;
  const arity = arityOf(word);
  const isUsers = word.kind === 'named' || (word.kind === 'word' && word.origin === 'user');
  if (params.length < arity || (params.length > arity && !isUsers)) {
    const count = `${isUsers ? 'at least ' : ''}${arity} parameter${arity === 1 ? '' : 's'}`;
    return { problem: `"${name}" takes ${count}, got ${params.length}`, position: bracket };
  }
  try {
    return { rule: word.kind === 'word' ? withCheckedParameters(word, params) : word, end };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return { problem: error.message, position: bracket };
  }
}

function resolveWord(text: string, resolver: Resolver): Rule {
  const word = resolver.find(text);
  if (word?.kind !== 'word') return word ?? resolver.unknown(text);
  if (word.arity === 0) return withParameters(word, []);
  if (word.origin === 'user') throw needsCurry(`"${text}"`);
  return resolver.unknown(text);
}

function readWord(expression: string, start: number, resolver: Resolver): Term | Mistake {
  const name = matchAt(/[^\s|(]*/y, expression, start);
  const afterName = start + name.length;
  const word = expression[afterName] === '(' && resolver.find(name);
  if (word) return readCall(word, name, expression, afterName);
  const text = name + matchAt(/[^\s|]*/y, expression, afterName);
  return { rule: resolveWord(text, resolver), end: start + text.length };
}

function readTerm(expression: string, start: number, resolver: Resolver): Term | Mistake {
  let position = start;
  let isNegated = false;
  for (let prefix; (prefix = matchAt(/!|non-/y, expression, position)); position += prefix.length) {
    isNegated = !isNegated;
  }
  const hasWord = matchAt(/[^\s|]/y, expression, position) !== '';
  const term = hasWord
    ? readWord(expression, position, resolver)
    : { rule: resolver.unknown(expression.slice(start, position)), end: position };
  if (isMistake(term) || !isNegated) return term;
  return { rule: notRule(term.rule, expression.slice(start, term.end)), end: term.end };
}

function conjunction(terms: Rule[]): Rule {
  if (terms.length === 1 && terms[0]) return terms[0];
  // A negated word rules few values out, so it goes last wherever no predicate of the user's could tell.
  const mayReorder = terms.every((term) => isBuiltIn(term.kind === 'not' ? term.inner : term));
  const plain = terms.filter((term) => term.kind !== 'not');
  const negated = terms.filter((term) => term.kind === 'not');
  return allRule(terms, ' ', mayReorder ? [...plain, ...negated] : terms);
}

/** How much of a long expression an error shows before the place that is wrong. */
const LEAD_IN = 40;

function toError({ problem, position }: Mistake, expression: string): TypeError {
  const start = Math.max(position - LEAD_IN, 0);
  const excerpt = (start > 0 ? '…' : '') + shorten(expression.slice(start));
  return new TypeError(`${problem}, at character ${position + 1} of "${excerpt}"`);
}

export function compileExpression(expression: string, resolver: Resolver): Rule {
  const alternatives: Rule[] = [];
  for (let position = 0; position <= expression.length; position++) {
    const terms: Rule[] = [];
    position = skipSpace(expression, position);
    while (position < expression.length && expression[position] !== '|') {
      const term = readTerm(expression, position, resolver);
      if (isMistake(term)) return resolver.malformed(toError(term, expression));
      terms.push(term.rule);
      position = skipSpace(expression, term.end);
    }
    const isStrayBar = alternatives.length > 0 || position < expression.length;
    alternatives.push(terms.length > 0 ? conjunction(terms) : resolver.unknown(isStrayBar ? '|' : ''));
  }
  return alternatives.length === 1 && alternatives[0] ? alternatives[0] : anyRule(alternatives);
}
