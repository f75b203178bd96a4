import { readField } from '../../predicates/support/field.js';
import { isKeyedObject } from '../../predicates/support/keyed.js';
import { hasProperties } from '../../predicates/support/properties.js';
import { rejection, type Behaviour } from '../../rules/behaviour.js';
import { someTest } from '../../rules/logic.js';
import type { AnyRule, Choice, Rule, Tagging } from '../../rules/rule.js';
import { closestOf, hasShapeOf } from '../../schema/closest.js';
import { fail, FAILED, failureOf, once, runOf, type Scope, type State, type Step } from './step.js';
import { hasKind, isLeaf } from './structure.js';
import { meaningsOf } from './text/readings.js';

/** A transform must not run for an alternative that some other field rules out, so a dry step goes first. */
function alternativeStep(member: Rule, scope: Scope): Step {
  const step = scope.stepOf(member);
  if (scope.isDry || isLeaf(member)) return step;
  const dryStep = once(() => (hasKind(member, 'transform') ? scope.with({ isDry: true }).stepOf(member) : undefined));
  return (value, state) => (hasProperties(value) && dryStep()?.(value, state) === FAILED ? FAILED : step(value, state));
}

function firstThatParses(rule: AnyRule, scope: Scope): Step {
  const steps = rule.members.map((member) => alternativeStep(member, scope));
  return (value, state) => {
    const failures: Rule[] = [];
    for (const step of steps) {
      const output = step(value, state);
      if (output !== FAILED) return output;
      failures.push(state.failure);
    }
    const test = someTest(failures.map((failure) => failure.test));
    return fail(state, failureOf(rule, { test, cause: (_value, run) => closestOf(failures, value, run) }));
  };
}

/** The choices that a tag may stand for. Text may stand for several, such as `1` and `true`. */
function choicesFor(tag: unknown, { choices }: Tagging, scope: Scope): Choice[] {
  const meanings = scope.isText && typeof tag === 'string' ? meaningsOf(tag) : [tag];
  return meanings.flatMap((meaning) => choices.get(meaning) ?? []);
}

/** Which failure to report when the tag leaves untagged alternatives, or none. It is the one that a check reports. */
function causeByTag(
  tagging: Tagging,
  choice: Choice | undefined,
  object: object,
  scope: Scope,
  state: State,
): Behaviour {
  const failureUnder = (rule: Rule | undefined): Rule | undefined =>
    rule && alternativeStep(rule, scope)(object, state) === FAILED ? state.failure : undefined;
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
  const tryEach = firstThatParses(rule, scope);
  return (value, state) => {
    const tagging = isKeyedObject(value) && rule.tagging();
    if (!tagging) return tryEach(value, state);
    const [choice, another] = choicesFor(readField(value, tagging.key), tagging, scope);
    if (another) return tryEach(value, state);

    const picked = choice?.possible ?? tagging.untagged;
    const output = picked ? scope.stepOf(picked)(value, state) : fail(state, failureOf(rule));
    if (output !== FAILED) return output;
    const { failure } = state;
    const isMeant = choice && !tagging.untagged;
    const cause = once(() => (isMeant ? failure : causeByTag(tagging, choice, value, scope, state)));
    return fail(state, failureOf(rule, { test: failure.test, cause }));
  };
}
