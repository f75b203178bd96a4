// The steps that hand a value on to one inner rule. A failure gets the same wrapper, and so the same issue as in a check.
import type { NamedRule, OrNilRule, Rule, WrapperRule } from '../../../rules/rule.js';
import { namedRule } from '../../../rules/user-rule.js';
import { withPlan } from '../../shared/plans.js';
import { fail, FAILED, type Scope, type Step } from './step.js';
import { finishLater, followedBy, type Finish } from '../waiting/sequence.js';

export function wrappingFailure(around: (failure: Rule) => Rule): Finish {
  return (output, _value, state) => (output === FAILED ? fail(state, around(state.failure)) : output);
}

export function wrapperStep({ inner, around }: WrapperRule, scope: Scope): Step {
  return followedBy(scope.stepOf(inner), wrappingFailure(around));
}

export function orNilStep({ inner, around, nil }: OrNilRule, scope: Scope): Step {
  const step = scope.stepOf(inner);
  const finish = wrappingFailure(around);
  const resume: Step = (value, state) => finishLater(finish, value, state);
  // `followedBy` is spelt out here, as one more call for each level of recursive data would fill the call stack.
  const orNil: Step = (value, state) => {
    const output = value === nil ? value : step(value, state);
    return output === FAILED ? resume(value, state) : output;
  };
  return withPlan(orNil, { kind: 'nil', nil, nilStep: undefined, step: followedBy(step, finish) });
}

export function namedStep({ name, inner, expected }: NamedRule, scope: Scope): Step {
  return followedBy(
    scope.stepOf(inner),
    wrappingFailure((failure) => namedRule(name, failure, expected)),
  );
}
