// In `allOf(File, { size: … })` the object describes an instance. A copy would lose its class, so it is only checked.
import { isKeyedObject } from '../../../support/keyed.js';
import { once } from '../../../support/once.js';
import { isRecord } from '../../../support/properties.js';
import { converts, isAsync } from '../../../rules/facts.js';
import { hasKind, rulesOfValue } from '../../../rules/of-value.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { AllRule, Rule } from '../../../rules/rule.js';
import { leadsToLazy } from '../../../schema/derived/leads-to-lazy.js';
import { isLeaf } from '../analysis/structure.js';
import { branchStep, deferredStep, leafStep, type Scope, type Step } from '../steps/step.js';
import { isBareBuiltIn, TAKES_BUILT_INS, withKeyedValue } from './built-ins.js';
import { waitingCheckStep } from './checking.js';
import { namesClass } from './classes.js';
import { flatten } from './members.js';

/** Makes the question whether one of the rules names a class of the value. */
function createIsNamed(rules: readonly Rule[]): (value: unknown) => boolean {
  const getClasses = once(() => rules.flatMap(rulesOfValue).filter(namesClass));
  return (value) => getClasses().some((Class) => Class.test(value));
}

/** The step of an `allOf`, made to hand on a built-in, or an instance of a class that a member names. */
export function keepingInstances(rule: AllRule, step: Step, scope: Scope): Step {
  const members = flatten(rule.members);
  // Only an object takes an instance, but a lazy rule cannot tell yet whether it is one.
  if (!members.some(isLeaf) || !(leadsToLazy(rule) || hasKind(rule, 'object'))) return step;
  // Beside `setOf` or `mapOf`, the object describes a collection that is built all the same.
  const describesObject = once(() => hasKind(rule, 'object') && !hasKind(rule, 'set', 'map'));
  const onlyTests = once(() => describesObject() && !converts(rule));
  const check = deferredStep(
    scope,
    () => (onlyTests() && isAsync(rule) ? waitingCheckStep(rule, scope) : leafStep(rule)),
    rule,
  );

  const isNamed = createIsNamed(members.filter(isLeaf));
  const isOutput = members.includes(TAKES_BUILT_INS);
  const isKept = (value: object): boolean =>
    (!isKeyedObject(value) && (!isOutput || isBareBuiltIn(value))) || isNamed(value);
  const isInstance = opaqueRule((value) => isRecord(value) && isKept(value) && onlyTests(), 'an instance');
  if (!isOutput) return branchStep(isInstance, check, step);

  // A plain object is built from any other built-in that a transform gives, unless an alternative may yet keep it.
  const isNamedInside = createIsNamed(members);
  const mayBeKept = (value: object): boolean => isNamedInside(value) || (isBareBuiltIn(value) && hasKind(rule, 'any'));
  const isRebuilt = opaqueRule(
    (value) => isRecord(value) && !isKeyedObject(value) && describesObject() && !mayBeKept(value),
    'a built-in',
  );
  return branchStep(isInstance, check, branchStep(isRebuilt, withKeyedValue(rule, step), step));
}
