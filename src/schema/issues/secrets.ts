import { isPrimitive } from '../../predicates/primitive/primitive.js';
import type { Rule } from '../../rules/rule.js';

/**
 * Whether a rule compares with a value that its issues do not show, as `curry(isEqual, token)` does. Nothing else that
 * is made from the rule may show it either.
 */
export function keepsSecret(rule: Rule): boolean {
  if (rule.kind !== 'word' || !rule.facts?.compares) return false;
  const [compared] = rule.params;
  if (compared === null || compared === undefined) return false;
  // Of an object, an issue never shows all.
  return !isPrimitive(compared) || !Object.is(rule.shownParams?.[0], compared);
}
