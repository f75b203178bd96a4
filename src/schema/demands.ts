import type { Rule } from '../rules/rule.js';
import { seemsBuiltIn } from '../rules/word.js';

const NUMBER_WORDS =
  /^(number|nan|finite|infinite|integer|safeInteger|float|even|odd|zero|positive|negative|nonNegative|validLength|inRange|atLeast|atMost|greaterThan|lessThan|multipleOf)$/;

/** The one type of value that a built-in word of the catalog can pass, if it is a common one. */
export function typeDemandedBy(rule: Rule): 'number' | 'string' | 'boolean' | 'array' | 'nil' | undefined {
  if (!seemsBuiltIn(rule)) return undefined;
  const { name } = rule;
  if (NUMBER_WORDS.test(name)) return 'number';
  if (name === 'string' || name === 'matches' || name.endsWith('String')) return 'string';
  if (name === 'boolean' || name === 'array') return name;
  return name === 'nil' || name === 'null' || name === 'undefined' ? 'nil' : undefined;
}
