import { hasProperties } from '../../predicates/support/properties.js';
import { culpritOf } from '../../rules/behaviour.js';
import type { AllRule, Rule } from '../../rules/rule.js';
import { withCompanions } from './companions.js';
import { merge } from './merge.js';
import { deferStep, fail, FAILED, failureOf, leafStep, type Scope, type State, type Step } from './step.js';
import { changesValues, hasKind, isLeaf } from './structure.js';

interface Member {
  readonly rule: Rule;
  readonly step: Step;
  readonly dryStep: Step;
}

function membersOf({ members }: AllRule, scope: Scope): Member[] {
  return members.map((rule) => {
    const others = members.filter((member) => member !== rule);
    const own = scope.unknownKeys === 'refuse' ? withCompanions(scope, [...scope.companions, ...others]) : scope;
    return { rule, step: own.stepOf(rule), dryStep: deferStep(() => own.with({ isDry: true }).stepOf(rule)) };
  });
}

/** A class whose instances no parser can build. */
function isOwnClass(rule: Rule): boolean {
  const built: unknown[] = [Object, Array, Map, Set];
  return rule.kind === 'instance' && !built.includes(rule.Class);
}

/** The value with the text inside it read, so that a predicate beside `{ n: 'integer' }` finds a number there too. */
function readInside(members: readonly Member[], input: unknown, state: State): unknown {
  let value = input;
  for (const { dryStep } of members) {
    const read = dryStep(value, state);
    if (read === FAILED) break;
    value = read;
  }
  return value;
}

function createAllStep(rule: AllRule, scope: Scope): Step {
  // In `allOf(File, { size: … })` the object describes the instance.
  if (rule.members.some(isOwnClass) && !changesValues(rule)) return leafStep(rule);
  const members = membersOf(rule, scope);
  const readers = scope.isText ? members.filter((member) => !isLeaf(member.rule)) : [];
  const hasTransform = !scope.isDry && hasKind(rule, 'transform');

  const failWith = (failure: Rule, value: unknown, state: State): typeof FAILED =>
    fail(
      state,
      failureOf(rule, {
        test: (_input, run) => failure.test(value, run),
        cause: (_input, run) => culpritOf(failure, value, run),
      }),
    );

  return (input, state) => {
    const value = hasProperties(input) ? readInside(readers, input, state) : input;
    // One member's transform must not see a value that a later member refuses.
    const refusing = hasTransform && members.find(({ dryStep }) => dryStep(value, state) === FAILED);
    if (refusing) {
      const dryFailure = state.failure;
      return failWith(refusing.step(value, state) === FAILED ? state.failure : dryFailure, value, state);
    }
    let output = value;
    for (const { step } of members) {
      const parsed = step(value, state);
      if (parsed === FAILED) return failWith(state.failure, value, state);
      if (!scope.isDry) output = merge(output, parsed, value, state);
    }
    return output;
  };
}

/** Each member is given the same value, as in a check, and their outputs are merged. */
export function allStep(rule: AllRule, scope: Scope): Step {
  return deferStep(() => createAllStep(rule, scope));
}
