import { attempt } from '../../support/attempt.js';
import { readField } from '../../support/field.js';
import { once } from '../../support/once.js';
import { isRecord, type Properties } from '../../support/properties.js';
import { culpritOf, rejection, type Behaviour, type Verdict } from '../../rules/behaviour.js';
import { formatList, formatLiteral } from '../../rules/format.js';
import { anyRule } from '../../rules/logic.js';
import type { UnionRule, Choice, Rule, Tagging } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { closestOf, hasShapeOf } from '../issues/closest.js';
import { keptLinear } from './branching.js';
import { groupByTag, hasSecretTag, type Grouping } from './tags.js';

/** Each further tag multiplies the unions that data can bring into being. */
const MAX_NESTED_TAGS = 4;

function unknownTag(grouping: Grouping): Behaviour {
  if (hasSecretTag(grouping)) return rejection('anyOf', 'a known tag');
  const tags = [...grouping.byTag.keys()];
  return { ...rejection('oneOf', formatList(tags, formatLiteral, ' | ')), params: tags };
}

function createTagging(members: readonly Rule[], usedKeys: readonly PropertyKey[]): Tagging | undefined {
  const grouping = usedKeys.length < MAX_NESTED_TAGS && groupByTag(members, usedKeys);
  if (!grouping) return undefined;
  const { key, byTag, untagged } = grouping;
  // Alternatives that share a tag may differ in another.
  const oneOf = (group: readonly Rule[]): Rule =>
    group.length === 1 && group[0] ? group[0] : unionRule(group, [...usedKeys, key]);

  const choices = new Map<unknown, Choice>();
  for (const [tag, group] of byTag) {
    const meant = oneOf(group);
    const isPossible = (member: Rule): boolean => group.includes(member) || untagged.includes(member);
    choices.set(tag, { meant, possible: untagged.length > 0 ? oneOf(members.filter(isPossible)) : meant });
  }
  return { key, choices, untagged: untagged.length > 0 ? oneOf(untagged) : undefined, anyTag: unknownTag(grouping) };
}

/** Works the tagging out once, on first use. Until every lazy rule can be built there is none, and each is tried. */
function deferTagging(members: readonly Rule[], usedKeys: readonly PropertyKey[]): UnionRule['tagging'] {
  const findTagging = once(() => createTagging(members, usedKeys));
  // The test of the lazy rule throws the same error, if a value gets that far.
  return () => attempt(findTagging);
}

/**
 * Why an object fails a union that has a tag. `choice` is what its tag picks, and `failureUnder` gives how it fails a
 * rule. A check and a parser share this, so that they report the same.
 */
export function causeByTag(
  { key, untagged, anyTag }: Tagging,
  choice: Choice | undefined,
  object: Properties,
  run: Run,
  failureUnder: (rule: Rule) => Behaviour = (rule) => rule,
): Behaviour {
  const tag = readField(object, key);
  const otherwise = untagged && failureUnder(untagged);
  if (otherwise && otherwise.test(object, run) === undefined) return otherwise;
  if (choice) return failureUnder(choice.meant);
  const culprit = tag === undefined && otherwise && culpritOf(otherwise, object, run);
  if (culprit && hasShapeOf(culprit, object, run)) return { ...culprit, cause: undefined };
  return { ...rejection('object', 'object'), failingParts: () => [{ path: [key], rule: anyTag, value: tag }] };
}

/** A union that goes by its alternatives' tag, where they have one. */
export function unionRule(members: readonly Rule[], usedKeys: readonly PropertyKey[] = []): UnionRule {
  const plain = anyRule(members);
  const tests = members.map((member) => member.test);
  const tagging = deferTagging(members, usedKeys);
  return keptLinear<UnionRule>({
    ...plain,
    tagging,
    test: (value, run) => {
      const byTag = isRecord(value) && tagging();
      if (byTag) {
        const picked = byTag.choices.get(readField(value, byTag.key))?.possible ?? byTag.untagged;
        return picked !== undefined && picked.test(value, run);
      }
      // As `someTest`, whose calls would take more of the stack at each level of recursive data.
      let otherwise: Verdict = false;
      for (let index = 0; index < tests.length; index++) {
        const verdict = tests[index]?.(value, run);
        if (verdict) return true;
        if (verdict === undefined) otherwise = verdict;
      }
      return otherwise;
    },
    cause: (value, run) => {
      const byTag = isRecord(value) && tagging();
      if (!byTag) return closestOf(members, value, run);
      return causeByTag(byTag, byTag.choices.get(readField(value, byTag.key)), value, run);
    },
  });
}
