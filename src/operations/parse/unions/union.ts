// `anyOf` goes by the tag of an object where it can, and otherwise tries its alternatives in turn.
import { readField } from '../../../support/field.js';
import { isKeyedObject } from '../../../support/keyed.js';
import { once } from '../../../support/once.js';
import type { Properties } from '../../../support/properties.js';
import type { Behaviour } from '../../../rules/behaviour.js';
import type { UnionRule, Choice, Rule, Tagging } from '../../../rules/rule.js';
import { causeByTag } from '../../../schema/nodes/union.js';
import { withPlan, type UnionPlan } from '../../shared/plans.js';
import { failureOf, failureBy } from '../steps/failures.js';
import { fail, FAILED, runOf, type Scope, type State, type Step } from '../steps/step.js';
import { andThen } from '../waiting/sequence.js';
import { alternativesStep } from './alternatives.js';
import { failureOfMembers } from './failure.js';

/** What the tag of an object has picked. */
interface TagPick {
  readonly object: Properties;
  readonly tagging: Tagging;
  readonly choice: Choice | undefined;
  readonly rule: Rule | undefined;
}

function pickedBy(choice: Choice | undefined, object: Properties, tagging: Tagging): TagPick {
  return { object, tagging, choice, rule: choice?.possible ?? tagging.untagged };
}

function pickByTag(union: UnionRule, object: unknown, scope: Scope): TagPick | undefined {
  const tagging = isKeyedObject(object) && union.tagging();
  if (!tagging) return undefined;
  const tag = readField(object, tagging.key);
  if (!scope.reader) return pickedBy(tagging.choices.get(tag), object, tagging);
  // Text may stand for several tags, such as `1` and `true`.
  const [choice, another] = scope.reader.meaningsOfTag(tag).flatMap((meaning) => tagging.choices.get(meaning) ?? []);
  return another ? undefined : pickedBy(choice, object, tagging);
}

export function unionStep(rule: UnionRule, scope: Scope): Step {
  const tryAlternatives = alternativesStep(rule, scope);
  const unknownTag = failureOf(rule);

  const failByTag = ({ object, tagging, choice, rule: picked }: TagPick, state: State): typeof FAILED => {
    const failure = picked ? state.failure : unknownTag;
    // No step runs again for the issues: the failure has those of the picked alternatives.
    const failureUnder = (some: Rule): Behaviour => (some === picked ? failure : failureOfMembers(failure, some));
    const cause = once(() => causeByTag(tagging, choice, object, runOf(state), failureUnder));
    return fail(state, failureBy(rule, cause, failure.test));
  };

  const finish = (pick: TagPick, state: State): unknown =>
    andThen(FAILED, state, (output) => (output === FAILED ? failByTag(pick, state) : output));

  const step: Step = (value, state) => {
    const pick = pickByTag(rule, value, scope);
    if (!pick) return tryAlternatives(value, state);
    // An alternative without a tag may pass on what a form leaves out, so the reader must rank it against the others.
    const isOpen = scope.reader?.standInFor && !pick.choice;
    const output = pick.rule ? (isOpen ? tryAlternatives : scope.stepOf(pick.rule))(value, state) : FAILED;
    return output === FAILED ? finish(pick, state) : output;
  };
  const resume: UnionPlan['resume'] = (object, tag, tagging, state) =>
    finish(pickedBy(tagging.choices.get(tag), object, tagging), state);
  return withPlan(step, { kind: 'union', rule, stepOf: scope.stepOf, tryAlternatives, resume });
}
