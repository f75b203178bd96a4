import { childrenOf } from '../../rules/children.js';
import { domainOf, fact } from '../../rules/facts.js';
import { anyRule } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import { isWrapper } from './wrapper.js';

function findNumberPart(rule: Rule): Rule | undefined {
  if (rule.kind === 'word' || rule.kind === 'literals') {
    const domain = domainOf(rule);
    const takesNumber = domain?.types.includes('number') || domain?.literals.some((item) => typeof item === 'number');
    return takesNumber ? rule : undefined;
  }
  const parts = rule.kind === 'not' ? [] : childrenOf(rule).delegates.flatMap((inner) => numberPartOf(inner) ?? []);
  const [first] = parts;
  if (!first) return undefined;
  if (rule.kind === 'all') return rule;
  if (isWrapper(rule)) return rule.around(first);
  return parts.length > 1 ? anyRule(parts) : first;
}

/**
 * The part of a key's rule that demands a number, through a word of that type or a literal that is not negated. Only
 * that part is asked about the number that a key spells, so a predicate that was written for strings never meets one.
 */
export const numberPartOf: (rule: Rule) => Rule | undefined = /* @__PURE__ */ fact(undefined, findNumberPart);

/** The number that a key spells, if it is written just as JavaScript would write that number. */
export function numberSpelledBy(key: string): number | undefined {
  const number = Number(key);
  return String(number) === key ? number : undefined;
}
