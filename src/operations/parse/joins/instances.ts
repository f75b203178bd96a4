// In `allOf(File, { size: … })` the object describes an instance. A copy would lose its class, so it is only checked.
import { readField } from '../../../support/field.js';
import { isKeyedObject } from '../../../support/keyed.js';
import { once } from '../../../support/once.js';
import { isRecord } from '../../../support/properties.js';
import { converts } from '../../../rules/facts.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { AllRule, Rule } from '../../../rules/rule.js';
import { leadsToLazy } from '../../../schema/derived/leads-to-lazy.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { ANYTHING } from '../../../schema/nodes/anything.js';
import { inputSideOf } from '../analysis/input-side.js';
import { fieldsOfValue, hasKind, isLeaf, mayWait, rulesOfValue } from '../analysis/structure.js';
import { branchStep, deferredStep, FAILED, leafStep, type Scope, type Step } from '../steps/step.js';
import { andThen } from '../waiting/sequence.js';
import { flatten, joinOf } from './members.js';

/** Whether it is a class whose instances no parser can build. */
export function isUnbuildable(rule: Rule): boolean {
  const built: unknown[] = [Object, Array, Map, Set];
  return rule.kind === 'instance' && !built.includes(rule.Class);
}

/** A check cannot wait, so the async tests are run on a copy of the instance's fields. */
function asyncInstanceStep(rule: AllRule, builders: readonly Rule[], scope: Scope): Step {
  const check = leafStep(inputSideOf(rule));
  const parseCopy = scope.with({ reader: undefined, unknownKeys: 'drop' }).stepOf(joinOf(builders));
  const keys = [...fieldsOfValue(rule).keys()];
  return (value, state) => {
    if (!isRecord(value) || check(value, state) === FAILED) return FAILED;
    const copy = { ...value, ...Object.fromEntries(keys.map((key) => [key, readField(value, key)])) };
    return andThen(parseCopy(copy, state), state, (output) => (output === FAILED ? FAILED : value));
  };
}

/** The step of an `allOf`, made to hand on a built-in, or an instance of a class that a member names. */
export function keepingInstances(rule: AllRule, step: Step, scope: Scope): Step {
  const members = flatten(rule.members);
  // Only an object takes an instance, but a lazy rule cannot tell yet whether it is one.
  if (!members.some(isLeaf) || !(leadsToLazy(rule) || hasKind(rule, 'object'))) return step;
  // Beside `setOf` or `mapOf`, the object describes a collection that is built all the same.
  const describesInstance = once(() => hasKind(rule, 'object') && !hasKind(rule, 'set', 'map') && !converts(rule));
  const classes = members.filter(isLeaf).flatMap(rulesOfValue).filter(isUnbuildable);
  const isInstance = (value: unknown): boolean =>
    isRecord(value) && (!isKeyedObject(value) || classes.some((Class) => Class.test(value))) && describesInstance();
  const builders = members.filter((member) => !isLeaf(member));
  const check = deferredStep(
    scope,
    () => (describesInstance() && mayWait(rule) ? asyncInstanceStep(rule, builders, scope) : leafStep(rule)),
    rule,
  );
  return branchStep(opaqueRule(isInstance, 'an instance'), check, step);
}

/**
 * The same rule, for what a transform has given. Each of its objects takes a built-in too, such as a URL, as it would
 * if the user had written `allOf('unknown', object)`.
 */
export const keepingBuiltIns: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (isLeaf(rule)) return rule;
  const changed = mapInner(rule, keepingBuiltIns);
  return rule.kind === 'object' ? joinOf([ANYTHING, changed]) : changed;
});
