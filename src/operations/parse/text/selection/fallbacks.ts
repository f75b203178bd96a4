import { hasKind } from '../../../../rules/of-value.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../../schema/derived/map-inner.js';

/** The same rule without the fallbacks for its own value. Those of its fields and items stay. */
export const withoutFallbacks: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (!hasKind(rule, 'fallback')) return rule;
  return rule.kind === 'fallback' ? withoutFallbacks(rule.inner) : mapInner(rule, withoutFallbacks);
});
