import { childrenOf, reach } from '../../rules/children.js';
import type { UnionRule, Rule } from '../../rules/rule.js';
import { leadsToLazy } from '../../schema/derived/leads-to-lazy.js';

/** Whether a union's tag can be found without building a lazy rule: no alternative is one, and none of their fields. */
export function isTaggingKnown(union: UnionRule): boolean {
  const hasLazyField = (rule: Rule): boolean =>
    rule.kind === 'object' && rule.fields.some((field) => leadsToLazy(field.rule));
  return !leadsToLazy(union) && !reach([union], (outer) => childrenOf(outer).delegates).some(hasLazyField);
}
