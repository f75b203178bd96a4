import { anyRule } from '../rules/logic.js';
import type { Rule } from '../rules/rule.js';
import { seemsBuiltIn } from '../rules/word.js';
import { typeDemandedBy } from './demands.js';
import { isWrapper } from './wrapper.js';

/**
 * The part of a key's rule that demands a number, through a built-in or a literal that is not negated. Only that part
 * is asked about the number that a key spells, so a predicate that was written for strings never meets one.
 */
export function numberPartOf(rule: Rule, followed: readonly Rule[] = []): Rule | undefined {
  switch (rule.kind) {
    case 'word': {
      const isEqualToNumber = seemsBuiltIn(rule) && rule.name === 'equal' && typeof rule.params[0] === 'number';
      return isEqualToNumber || typeDemandedBy(rule) === 'number' ? rule : undefined;
    }
    case 'literals':
      return rule.literals.some((literal) => typeof literal === 'number') ? rule : undefined;
    case 'all':
      return rule.members.some((member) => numberPartOf(member, followed)) ? rule : undefined;
    case 'any': {
      const parts = rule.members.flatMap((member) => numberPartOf(member, followed) ?? []);
      return parts.length > 1 ? anyRule(parts) : parts[0];
    }
    case 'lazy':
      return followed.includes(rule) ? undefined : numberPartOf(rule.target(), [...followed, rule]);
    case 'named':
      return numberPartOf(rule.inner, followed);
    default: {
      if (!isWrapper(rule)) return undefined;
      const part = numberPartOf(rule.inner, followed);
      return part && rule.around(part);
    }
  }
}

/** The number that a key spells, if it is written just as JavaScript would write that number. */
export function numberSpelledBy(key: string): number | undefined {
  const number = Number(key);
  return String(number) === key ? number : undefined;
}
