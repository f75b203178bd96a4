import type { Rule } from '../../rules/rule.js';
import { isWrapper, orNilRule } from '../nodes/wrapper.js';

export function withoutDefault(rule: Rule): Rule {
  if (rule.kind === 'default') return withoutDefault(rule.inner);
  if (rule.kind !== 'named' && !isWrapper(rule)) return rule;
  const inner = withoutDefault(rule.inner);
  if (inner === rule.inner) return rule;
  return rule.kind === 'named' ? inner : rule.around(inner);
}

/** A parser asks nothing inside `optional` about a missing value, so a default that lies deeper is not used either. */
export function toOptional(rule: Rule): Rule {
  const bare = withoutDefault(rule);
  return bare.kind === 'orNil' && bare.nil === undefined ? bare : orNilRule(bare, undefined);
}
