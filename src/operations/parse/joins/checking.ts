// An instance is only checked, but a check cannot wait. So a rule with async tests is parsed in a form that builds
// nothing: each container hands its input on, and each test gets what it would get in a check.
import { childrenOf } from '../../../rules/children.js';
import type { Rule } from '../../../rules/rule.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { ANYTHING } from '../../../schema/nodes/anything.js';
import { takesAnything } from '../../../schema/nodes/loose-object.js';
import { isLeaf } from '../analysis/structure.js';
import { isStepFailure } from '../steps/failures.js';
import { FAILED, type Scope, type Sequence, type Step } from '../steps/step.js';
import { follow, followedBy } from '../waiting/sequence.js';
import { withKeyedValue } from './built-ins.js';
import { joinBeside } from './members.js';

/** It passes anything. The members of a join that has it are not merged, as they only test. */
export const ONLY_CHECKED: Rule = /* @__PURE__ */ Object.assign({}, ANYTHING);

const onlyChecked: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  if (isLeaf(rule)) return rule;
  const changed = mapInner(rule, onlyChecked);
  return rule.kind === 'all' || childrenOf(rule).pieces ? joinBeside(ONLY_CHECKED, changed) : changed;
});

/** Gives the step that checks a value by a rule with async tests, and hands the value on. */
export function waitingCheckStep(rule: Rule, scope: Scope): Step {
  return scope.with({ reader: undefined, unknownKeys: 'drop' }).stepOf(onlyChecked(rule));
}

function memberStep(member: Rule, scope: Scope): Step {
  const step = scope.stepOf(member);
  if (member.kind !== 'object') return step;
  // A check lets an object describe a built-in, unless it asks about the other keys.
  const takesBuiltIn = !member.isExact && (!member.rest || takesAnything(member.rest));
  return followedBy(takesBuiltIn ? withKeyedValue(member, step) : step, (output, value, { failure }) => {
    // A refinement that `needs` some fields must get the instance too.
    if (output === FAILED && isStepFailure(failure) && failure.parsed !== FAILED) failure.parsed = value;
    return output;
  });
}

/** Gives the step of a join that has `ONLY_CHECKED`. As in a check, the first member that fails ends it. */
export function checkedJoinStep(members: readonly Rule[], scope: Scope): Step {
  const steps = members.map((member) => memberStep(member, scope));
  function* check(value: unknown): Sequence {
    for (const step of steps) if ((yield [step, value]) === FAILED) return FAILED;
    return value;
  }
  return (value, state) => follow(check(value), state);
}
