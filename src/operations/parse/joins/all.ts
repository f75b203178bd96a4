// `allOf` gives each member the same value, as a check does, and joins their outputs.
import { isKeyedObject } from '../../../support/keyed.js';
import { once } from '../../../support/once.js';
import { hasProperties, isRecord } from '../../../support/properties.js';
import { culpritOf } from '../../../rules/behaviour.js';
import { converts } from '../../../rules/facts.js';
import type { AllRule, Rule } from '../../../rules/rule.js';
import { findDropped } from '../dropped.js';
import { join } from '../join.js';
import { fail, FAILED, failureOf, type Scope, type State, type Step } from '../steps/step.js';
import { hasKind, isLeaf, needsTrial, replacesValues, rulesOfValue } from '../analysis/structure.js';
import { follow, type Sequence } from '../waiting/sequence.js';

interface Member {
  readonly step: Step;
  /** Goes first where a member has a transform, which must not see a value that another refuses. */
  readonly trial: Step | undefined;
}

interface Plan {
  /** Read the text inside a value, so that a predicate beside `{ n: 'integer' }` finds a number there too. */
  readonly readers: readonly Step[];
  readonly members: readonly Member[];
  /** Whether no member could refuse unknown keys alone. */
  readonly refusesKeys: boolean;
  /** For an output that has lost keys, which these members may have passed for, or has gained defaults. */
  readonly retests: readonly Step[];
  readonly addsDefaults: boolean;
}

/** A class whose instances no parser can build. */
function isUnbuildable(rule: Rule): boolean {
  const built: unknown[] = [Object, Array, Map, Set];
  return rule.kind === 'instance' && !built.includes(rule.Class);
}

function createPlan(rule: AllRule, scope: Scope): Plan {
  const builders = rule.members.filter((member) => !isLeaf(member));
  const isJoined = builders.length > 1;
  const inner = isJoined ? scope.with({ sharing: 'deep' }) : scope;
  const trial = inner.with({ isTrial: true });
  const reading = trial.with({ unknownKeys: 'keep' });
  // An outer `allOf` may yet add keys, and then does this itself.
  const isLast = scope.sharing !== 'deep' && scope.unknownKeys !== 'keep';
  const retested = rule.members.filter((member) => isLeaf(member) || (isJoined && !replacesValues(rule)));
  return {
    readers: scope.from ? builders.map(reading.stepOf) : [],
    members: rule.members.map((member) => ({
      step: inner.stepOf(member),
      trial: !scope.isTrial && rule.members.slice(0, -1).some(needsTrial) ? trial.stepOf(member) : undefined,
    })),
    refusesKeys: isLast && isJoined && scope.unknownKeys === 'refuse' && scope.sharing === 'none',
    retests: isLast && !hasKind(rule, 'transform') ? retested.map(reading.with({ from: undefined }).stepOf) : [],
    addsDefaults: converts(rule) && !replacesValues(rule),
  };
}

export function allStep(rule: AllRule, scope: Scope): Step {
  const getPlan = once(() => createPlan(rule, scope));

  const failOn = (value: unknown, state: State): typeof FAILED => {
    const { failure } = state;
    const test: Rule['test'] = (_input, run) => failure.test(value, run);
    return fail(state, failureOf(rule, { test, cause: (_input, run) => culpritOf(failure, value, run) }));
  };

  function* parseMembers(value: unknown, state: State): Sequence {
    const { readers, members, refusesKeys, retests, addsDefaults } = getPlan();
    for (const reader of hasProperties(value) ? readers : []) {
      const read = yield [reader, value];
      if (read === FAILED) break;
      value = read;
    }
    for (const { step, trial } of members) {
      if (!trial || (yield [trial, value]) !== FAILED) continue;
      // The member's own step fails too, and knows more issues.
      const { failure } = state;
      if ((yield [step, value]) !== FAILED) state.failure = failure;
      return failOn(value, state);
    }
    let output = value;
    for (const { step } of members) {
      const parsed = yield [step, value];
      if (parsed === FAILED) return failOn(value, state);
      output = join(output, parsed, value, state);
    }
    const dropped = (refusesKeys || retests.length > 0) && findDropped(rule, output, value, state);
    if (dropped && refusesKeys) return fail(state, dropped);
    if (!dropped && !addsDefaults) return output;
    for (const retest of retests) if ((yield [retest, output]) === FAILED) return failOn(output, state);
    return output;
  }

  // In `allOf(File, { size: … })` the object describes the instance.
  const describesInstance = once(() => rule.members.some(isLeaf) && hasKind(rule, 'object') && !converts(rule));
  const hasClass = once(() =>
    rule.members.some((member) => isLeaf(member) && rulesOfValue(member).some(isUnbuildable)),
  );
  const instanceStep = once(() => scope.with({ keepsInstances: true }).stepOf(rule));

  return (value, state) => {
    const isInstance =
      !scope.keepsInstances && describesInstance() && isRecord(value) && (hasClass() || !isKeyedObject(value));
    return isInstance ? instanceStep()(value, state) : follow(parseMembers(value, state), state);
  };
}
