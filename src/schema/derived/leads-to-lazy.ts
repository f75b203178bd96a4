import { childrenOf, reach } from '../../rules/children.js';
import type { Rule } from '../../rules/rule.js';

/** Whether it takes a lazy rule, which may not be ready to be built, to tell what a rule passes. */
export function leadsToLazy(rule: Rule): boolean {
  const next = (outer: Rule): readonly Rule[] => (outer.kind === 'lazy' ? [] : childrenOf(outer).delegates);
  return reach([rule], next).some(({ kind }) => kind === 'lazy');
}
