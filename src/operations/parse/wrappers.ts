// The steps that hand a value on to one inner rule. A failure gets the same wrapper, and so the same issue as in a check.
import type { NamedRule, OrNilRule, WrapperRule } from '../../rules/rule.js';
import { namedRule } from '../../rules/user-rule.js';
import { fail, FAILED, type Scope, type Step } from './step.js';

export function wrapperStep({ inner, around }: WrapperRule, scope: Scope): Step {
  const step = scope.stepOf(inner);
  return (value, state) => {
    const output = step(value, state);
    return output === FAILED ? fail(state, around(state.failure)) : output;
  };
}

export function orNilStep({ inner, around, nil }: OrNilRule, scope: Scope): Step {
  const step = scope.stepOf(inner);
  return (value, state) => {
    const output = value === nil ? value : step(value, state);
    return output === FAILED ? fail(state, around(state.failure)) : output;
  };
}

export function namedStep({ name, inner, expected }: NamedRule, scope: Scope): Step {
  const step = scope.stepOf(inner);
  return (value, state) => {
    const output = step(value, state);
    return output === FAILED ? fail(state, namedRule(name, state.failure, expected)) : output;
  };
}
