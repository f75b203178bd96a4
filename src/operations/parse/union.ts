import { readField } from '../../support/field.js';
import { isKeyedObject } from '../../support/keyed.js';
import { once } from '../../support/once.js';
import { hasProperties } from '../../support/properties.js';
import { rejection, type Behaviour } from '../../rules/behaviour.js';
import { someTest } from '../../rules/logic.js';
import type { AnyRule, Choice, Rule, Tagging } from '../../rules/rule.js';
import { closestOf, hasShapeOf } from '../../schema/closest.js';
import { fail, FAILED, failureOf, runOf, type Scope, type State, type Step } from './step.js';
import { hasKind } from './structure.js';
import { meaningsOf } from './text/readings.js';

interface Alternative {
  readonly step: Step;
  /** A transform must not run for an alternative that another field rules out. Where there is one, this goes first. */
  readonly dryStep: () => Step | undefined;
}

/** What the tag of an object has picked. */
interface Picked {
  readonly object: object;
  readonly tagging: Tagging;
  readonly choice: Choice | undefined;
}

function alternativeOf(rule: Rule, scope: Scope): Alternative {
  const findDryStep = (): Step | undefined =>
    !scope.isDry && hasKind(rule, 'transform') ? scope.with({ isDry: true }).stepOf(rule) : undefined;
  return { step: scope.stepOf(rule), dryStep: once(findDryStep) };
}

function pickByTag(rule: AnyRule, object: unknown, { isText }: Scope): Picked | undefined {
  const tagging = isKeyedObject(object) && rule.tagging();
  if (!tagging) return undefined;
  const tag = readField(object, tagging.key);
  if (!isText || typeof tag !== 'string') return { object, tagging, choice: tagging.choices.get(tag) };
  const [choice, another] = meaningsOf(tag).flatMap((meaning) => tagging.choices.get(meaning) ?? []);
  // Text may stand for several tags, such as `1` and `true`. Then each alternative is tried.
  return another ? undefined : { object, tagging, choice };
}

/** Which failure to report when the tag leaves untagged alternatives, or none. It is the one that a check reports. */
function causeByTag({ object, tagging, choice }: Picked, scope: Scope, state: State): Behaviour {
  const failureUnder = (rule: Rule | undefined): Rule | undefined => {
    if (!rule) return undefined;
    const { step, dryStep } = alternativeOf(rule, scope);
    return dryStep()?.(object, state) === FAILED || step(object, state) === FAILED ? state.failure : undefined;
  };
  const untagged = failureUnder(tagging.untagged);
  if (untagged && untagged.test(object, state.run) === undefined) return untagged;
  const meant = failureUnder(choice?.meant);
  if (meant) return meant;
  const tag = readField(object, tagging.key);
  if (tag === undefined && untagged && hasShapeOf(untagged, object, runOf(state))) return untagged;
  const part = { path: [tagging.key], rule: tagging.anyTag, value: tag };
  return { ...rejection('object', 'object'), failingParts: () => [part] };
}

export function unionStep(rule: AnyRule, scope: Scope): Step {
  const alternatives = rule.members.map((member) => alternativeOf(member, scope));
  const unknownTag = failureOf(rule);
  const refuseTag: Step = (_value, state) => fail(state, unknownTag);

  const stepFor = ({ tagging, choice }: Picked): Step => {
    const picked = choice?.possible ?? tagging.untagged;
    return picked ? scope.stepOf(picked) : refuseTag;
  };

  const failByTag = (pick: Picked, state: State): typeof FAILED => {
    const { failure } = state;
    const cause = once(() => (pick.choice && !pick.tagging.untagged ? failure : causeByTag(pick, scope, state)));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  };

  const failEach = (failures: readonly Rule[], state: State): typeof FAILED => {
    const test = someTest(failures.map((failure) => failure.test));
    return fail(state, failureOf(rule, { test, cause: (value, run) => closestOf(failures, value, run) }));
  };

  return (value, state) => {
    const pick = pickByTag(rule, value, scope);
    if (pick) {
      const output = stepFor(pick)(value, state);
      return output === FAILED ? failByTag(pick, state) : output;
    }
    const failures: Rule[] = [];
    for (let index = 0; index < alternatives.length; index++) {
      const { step, dryStep } = alternatives[index] as Alternative; // within the length
      const output = hasProperties(value) && dryStep()?.(value, state) === FAILED ? FAILED : step(value, state);
      if (output !== FAILED) return output;
      failures.push(state.failure);
    }
    return failEach(failures, state);
  };
}
