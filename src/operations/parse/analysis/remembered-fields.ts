// Where an alternative may fail after its transforms have run, the next one may meet the same fields of the same object.
// The fields of such a union remember their outcome in the run, so that no transform or async test runs twice.
import { childrenOf } from '../../../rules/children.js';
import { converts, hasLazy, isAsync } from '../../../rules/facts.js';
import { isReplacer } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { isLeaf } from './structure.js';

const rememberedRules = /* @__PURE__ */ new WeakSet<Rule>();

export function isRemembered(field: Rule): boolean {
  return rememberedRules.has(field);
}

/** The same rule, as that of a field which remembers its outcome. A field that only tests has no need to. */
export const remembered: RuleMapper = /* @__PURE__ */ rememberingMapper((field) => {
  if (isRemembered(field) || !(converts(field) || isAsync(field))) return field;
  // A recursive rule would be derived anew at each level of the data.
  const copy = { ...(hasLazy(field) ? field : rememberingFields(field)) };
  rememberedRules.add(copy);
  return copy;
});

/** The same rule, whose objects have remembered fields. */
export const rememberingFields: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (isLeaf(rule) || isReplacer(rule)) return rule;
  return mapInner(rule, childrenOf(rule).pieces ? remembered : rememberingFields);
});
