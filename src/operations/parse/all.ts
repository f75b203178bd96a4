import { once } from '../../support/once.js';
import { hasProperties } from '../../support/properties.js';
import { culpritOf } from '../../rules/behaviour.js';
import type { AllRule, Rule } from '../../rules/rule.js';
import { withCompanions } from './companions.js';
import { merge } from './merge.js';
import { fail, FAILED, failureOf, leafStep, type Scope, type State, type Step } from './step.js';
import { changesValues, hasKind, isLeaf } from './structure.js';

interface Plan {
  /** Read the text inside a value, so that a predicate beside `{ n: 'integer' }` finds a number there too. */
  readonly readers: readonly Step[];
  /** Dry steps that go first, so that one member's transform does not see a value that a later member refuses. */
  readonly screens: readonly Step[];
  readonly steps: readonly Step[];
}

/** A class whose instances no parser can build. */
function isUnbuildable(rule: Rule): boolean {
  const built: unknown[] = [Object, Array, Map, Set];
  return rule.kind === 'instance' && !built.includes(rule.Class);
}

/** It resolves lazy rules. */
function createPlan(rule: AllRule, scope: Scope): Plan {
  const { members } = rule;
  // In `allOf(File, { size: … })` the object describes the instance.
  if (members.some(isUnbuildable) && !changesValues(rule)) return { readers: [], screens: [], steps: [leafStep(rule)] };

  const scopeFor = (member: Rule): Scope => {
    const others = members.filter((other) => other !== member);
    return scope.unknownKeys === 'refuse' ? withCompanions(scope, [...scope.companions, ...others]) : scope;
  };
  const dryStepOf = (member: Rule): Step => scopeFor(member).with({ isDry: true }).stepOf(member);
  return {
    readers: scope.isText ? members.filter((member) => !isLeaf(member)).map(dryStepOf) : [],
    screens: !scope.isDry && hasKind(rule, 'transform') ? members.map(dryStepOf) : [],
    steps: members.map((member) => scopeFor(member).stepOf(member)),
  };
}

/** Each member is given the same value, as in a check, and their outputs are merged. */
export function allStep(rule: AllRule, scope: Scope): Step {
  const plan = once(() => createPlan(rule, scope));

  const failOn = (value: unknown, state: State): typeof FAILED => {
    const { failure } = state;
    const test: Rule['test'] = (_input, run) => failure.test(value, run);
    return fail(state, failureOf(rule, { test, cause: (_input, run) => culpritOf(failure, value, run) }));
  };

  // These loops go by index, because an iterator would take more of the stack at each level of the data.
  return (input, state) => {
    const { readers, screens, steps } = plan();
    let value = input;
    for (let index = 0; index < readers.length && hasProperties(input); index++) {
      const read = readers[index]?.(value, state);
      if (read === FAILED) break;
      value = read;
    }
    for (let index = 0; index < screens.length; index++) {
      if (screens[index]?.(value, state) !== FAILED) continue;
      // The member's own step fails too, and knows more issues.
      const dryFailure = state.failure;
      if (steps[index]?.(value, state) !== FAILED) state.failure = dryFailure;
      return failOn(value, state);
    }
    let output = value;
    for (let index = 0; index < steps.length; index++) {
      const parsed = steps[index]?.(value, state);
      if (parsed === FAILED) return failOn(value, state);
      if (!scope.isDry) output = merge(output, parsed, value, state);
    }
    return output;
  };
}
