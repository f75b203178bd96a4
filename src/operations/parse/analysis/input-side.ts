// The input side of a rule tells whether a value would get as far as the rule's transforms, defaults and async tests,
// and calls none of them. It is an ordinary rule, so it is tested, parsed and compiled as any other.
import { isThenable } from '../../../predicates/object/thenable.js';
import { readField } from '../../../support/field.js';
import { converts, isAsyncRefinement } from '../../../rules/facts.js';
import type { Rule, StandardRule } from '../../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { defaultRule } from '../../../schema/nodes/default.js';
import { fallbackRule } from '../../../schema/nodes/fallback.js';
import { orNilRule } from '../../../schema/nodes/wrapper.js';
import { atAnyDepth } from './structure.js';

/** As the substitute of a fallback, it stands for the value that failed. */
export const THE_INPUT: unique symbol = /* @__PURE__ */ Symbol('the input');

const verdictsOnly = /* @__PURE__ */ new WeakSet<Rule>();

/** Another library's schema, made to hand its value on. If it is async, it passes: the real rule will wait for it. */
function verdictOnly(rule: StandardRule): StandardRule {
  let isAsync = false;
  const start: StandardRule['start'] = (value, run) => {
    const result = isAsync ? {} : rule.start(value, run);
    if (!isThenable(result)) return readField(result, 'issues') ? result : { value };
    isAsync = true;
    result.then(undefined, () => undefined);
    return { value };
  };
  const derived: StandardRule = { ...rule, start, test: (value, run) => !readField(start(value, run), 'issues') };
  verdictsOnly.add(derived);
  return derived;
}

const hasOutputSide = /* @__PURE__ */ atAnyDepth((rule) => {
  if (rule.kind === 'default') return rule.fallback !== undefined;
  if (rule.kind === 'fallback') return rule.substitute !== THE_INPUT;
  if (rule.kind === 'standard') return !verdictsOnly.has(rule);
  return rule.kind === 'transform' || isAsyncRefinement(rule);
});

export const inputSideOf: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (!hasOutputSide(rule)) return rule;
  switch (rule.kind) {
    case 'transform':
      return inputSideOf(rule.inner);
    case 'refine':
      // Its test is async, or is written for converted values.
      return rule.judgeLater || converts(rule.inner) ? inputSideOf(rule.inner) : mapInner(rule, inputSideOf);
    case 'default':
      // It stays a default, of nothing, because blank text is read by whether there is one.
      return defaultRule(orNilRule(inputSideOf(rule.inner), undefined), undefined);
    case 'fallback':
      return fallbackRule(inputSideOf(rule.inner), THE_INPUT);
    case 'standard':
      return verdictOnly(rule);
    default:
      return mapInner(rule, inputSideOf);
  }
});

/** Whether a value that passes the input side of the rule may still fail the rule. */
export const mayFailLate: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth((rule) => {
  if (rule.kind === 'transform') return !!rule.testResult;
  return rule.kind === 'standard' || ((rule.kind === 'refine' || rule.kind === 'all') && hasOutputSide(rule));
});
