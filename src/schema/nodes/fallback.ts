import type { FallbackRule, Rule } from '../../rules/rule.js';
import { behaveAs } from './wrapper.js';

export function fallbackRule(inner: Rule, substitute: unknown): FallbackRule {
  const around = (other: Rule): Rule => fallbackRule(other, substitute);
  return {
    kind: 'fallback',
    ...behaveAs(inner),
    substitute,
    around,
    test: () => true,
    expected: 'anything',
    listsValues: false,
  };
}
