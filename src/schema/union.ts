import { attempt } from '../support/attempt.js';
import { readField } from '../support/field.js';
import { once } from '../support/once.js';
import { isRecord, type Properties } from '../support/properties.js';
import { rejection, type Behaviour, type Verdict } from '../rules/behaviour.js';
import { formatLiteral } from '../rules/format.js';
import { anyRule } from '../rules/logic.js';
import type { AnyRule, Choice, Rule, Tagging } from '../rules/rule.js';
import type { Run } from '../rules/run.js';
import { closestOf, hasShapeOf } from './closest.js';
import { groupByTag } from './tags.js';

function createTagging(members: readonly Rule[], usedKeys: readonly PropertyKey[]): Tagging | undefined {
  const grouping = groupByTag(members, usedKeys);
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
  const tags = [...byTag.keys()];
  const anyTag = { ...rejection('oneOf', tags.map(formatLiteral).join(' | ')), params: tags };
  return { key, choices, untagged: untagged.length > 0 ? oneOf(untagged) : undefined, anyTag };
}

/** Works the tagging out once, on first use. Until every lazy rule can be built there is none, and each is tried. */
function deferTagging(members: readonly Rule[], usedKeys: readonly PropertyKey[]): AnyRule['tagging'] {
  const findTagging = once(() => createTagging(members, usedKeys));
  // The test of the lazy rule throws the same error, if a value gets that far.
  return () => attempt(findTagging);
}

function causeByTag({ key, choices, untagged, anyTag }: Tagging, object: Properties, run: Run): Behaviour {
  const tag = readField(object, key);
  if (untagged && untagged.test(object, run) === undefined) return untagged;
  const choice = choices.get(tag);
  if (choice) return choice.meant;
  if (tag === undefined && untagged && hasShapeOf(untagged, object, run)) return untagged;
  return { ...rejection('object', 'object'), failingParts: () => [{ path: [key], rule: anyTag, value: tag }] };
}

/** A union that goes by its alternatives' tag, where they have one. */
export function unionRule(members: readonly Rule[], usedKeys: readonly PropertyKey[] = []): AnyRule {
  const plain = anyRule(members);
  const tests = members.map((member) => member.test);
  const tagging = deferTagging(members, usedKeys);
  return {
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
      return byTag ? causeByTag(byTag, value, run) : closestOf(members, value, run);
    },
  };
}
