// The steps that hand a value on to one inner rule. A failure gets the same wrapper, and so the same issue as in a check.
import type { MessageRule, NamedRule, OrNilRule, Rule, WrapperRule } from '../../../rules/rule.js';
import { namedRule } from '../../../rules/user-rule.js';
import { withPlan } from '../../shared/plans.js';
import { onFailure, finishLater, type Finish } from '../waiting/sequence.js';
import { asOneIssue } from '../waiting/tally.js';
import { fail, FAILED, type Scope, type Step } from './step.js';

/** Puts the wrapper of `rule` around a failure of its inner rule. */
export function wrapFailure(rule: WrapperRule | NamedRule, failure: Rule): Rule {
  return rule.kind === 'named' ? namedRule(rule.name, failure, rule.expected) : rule.around(failure);
}

export function wrapperStep(rule: WrapperRule | NamedRule, scope: Scope): Step {
  return onFailure(scope.stepOf(rule.inner), (failure) => wrapFailure(rule, failure));
}

export function messageStep(rule: MessageRule, scope: Scope): Step {
  const step = wrapperStep(rule, scope);
  return rule.isOwnMessage ? asOneIssue(step) : step;
}

/** Sends one value, `null` or `undefined`, to `ifNil`, and any other to `otherwise`. */
export function nilStep(nil: null | undefined, ifNil: Step, otherwise: Step): Step {
  const step: Step = (value, state) => (value === nil ? ifNil : otherwise)(value, state);
  return withPlan(step, { kind: 'nil', nil, nilStep: ifNil, step: otherwise });
}

export function orNilStep(rule: OrNilRule, scope: Scope): Step {
  const { nil } = rule;
  const step = scope.stepOf(rule.inner);
  const finish: Finish = (output, _value, state) =>
    output === FAILED ? fail(state, rule.around(state.failure)) : output;
  // `wrapperStep` is spelt out here, as one more call for each level of recursive data would fill the call stack.
  const orNil: Step = (value, state) => {
    const output = value === nil ? value : step(value, state);
    return output === FAILED ? finishLater(finish, value, state) : output;
  };
  return withPlan(orNil, { kind: 'nil', nil, nilStep: undefined, step: wrapperStep(rule, scope) });
}
