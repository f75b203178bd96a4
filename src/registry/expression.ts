import { everyTest, rejectAll, someTest, type Rule } from '../rules/rule.js';

/** Gives a word its meaning. A stray `|`, `!` or `non-`, and an empty expression, arrive here as words too. */
export type Resolve = (word: string) => Rule;

interface Term extends Rule {
  readonly isNegated?: boolean;
}

function compileTerm(term: string, resolve: Resolve): Term {
  const prefix = /!|non-/y;
  let start = 0;
  let isNegated = false;
  for (; prefix.test(term); start = prefix.lastIndex) isNegated = !isNegated;
  const rule = resolve(term.slice(start) || term);
  const { test, isPure } = rule;
  return isNegated ? { test: (value) => !test(value), expected: term, isPure, isNegated } : rule;
}

function combine(terms: Term[], join: typeof everyTest, separator: string): Rule {
  const expected = terms.map((term) => term.expected).join(separator);
  // A negated word rules few values out, so it goes last wherever no predicate of the user's could tell.
  if (terms.every((term) => term.isPure)) terms.sort((a, b) => +!b.isNegated - +!a.isNegated);
  return (terms.length === 1 && terms[0]) || { test: join(terms.map((term) => term.test)), expected };
}

/** The one parser: `|` separates alternatives, white space joins words, and `non-` or `!` negates a word. */
export function compileExpression(expression: string, resolve: Resolve): Rule {
  const alternatives = expression.split('|').map((alternative) => {
    const terms = alternative.match(/\S+/g) ?? [expression.includes('|') ? '|' : ''];
    const rules = terms.map((term) => compileTerm(term, resolve));
    return combine(rules, everyTest, ' ');
  });
  return combine(alternatives, someTest, ' | ');
}

/** Like `compileExpression`, but one word that `find` does not know leaves the whole expression without a meaning. */
export function compileIfKnown(expression: string, find: (word: string) => Rule | undefined): Rule | undefined {
  let unknownWords = 0;
  const rule = compileExpression(expression, (word) => {
    const found = find(word);
    if (!found) unknownWords++;
    return found ?? { test: rejectAll, expected: word };
  });
  return unknownWords ? undefined : rule;
}
