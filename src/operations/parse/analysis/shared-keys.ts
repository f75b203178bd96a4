// Under `unknownKeys: 'refuse'`, a key that one alternative of a union does not name may be named by a later one. So the
// alternatives' objects let unknown keys go, and the union refuses those that are left.
import { rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';

const sharing = /* @__PURE__ */ new WeakSet<Rule>();

/** Whether an object leaves it to a union to refuse its unknown keys. */
export function sharesKeys(rule: Rule): boolean {
  return sharing.has(rule);
}

/** The same rule, whose objects share their keys. The objects in its fields do not. */
export const sharingKeys: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (rulesOfValue(rule).every((inner) => inner.kind !== 'object' || sharesKeys(inner))) return rule;
  // These take their value whole, so no other rule can add a key to it.
  if (rule.kind === 'transform' || rule.kind === 'fallback') return rule;
  if (rule.kind !== 'object') return mapInner(rule, sharingKeys);
  const copy = { ...rule };
  sharing.add(copy);
  return copy;
});
