// An alternative whose fields are all optional passes any object, and a parser then drops the data that was meant for
// another. So a union can be made partial only if its tags stay required, and tell every two alternatives apart.
import { literalsOf } from '../../rules/facts.js';
import type { UnionRule, Rule } from '../../rules/rule.js';
import { lazyRule } from '../nodes/lazy.js';
import { sortsOf } from '../nodes/sorts.js';
import { mayPassObject, tagFinder, type Tags } from '../nodes/tags.js';
import { unionRule } from '../nodes/union.js';
import { leadsToLazy } from './leads-to-lazy.js';
import { withoutDefault } from './to-optional.js';

/** The keys of the fields that stay required. */
export type TagKeys = readonly PropertyKey[];

type MakePartial = (alternative: Rule, tags: TagKeys) => Rule;

const literalsIn = (field: Rule): readonly unknown[] | undefined => literalsOf(withoutDefault(field));

const allTags = /* @__PURE__ */ tagFinder(literalsIn);
const tagsWithoutLazy = /* @__PURE__ */ tagFinder((field) => (leadsToLazy(field) ? undefined : literalsIn(field)));
/** Each lazy field is taken for a tag that no other alternative has. */
const tagsAtBest = /* @__PURE__ */ tagFinder((field) => (leadsToLazy(field) ? [field] : literalsIn(field)));

/** The fields that tell an alternative from all its rivals, if any do. Rivals that share its tag may differ in another. */
function tellingApart(own: Tags, rivals: readonly Tags[]): TagKeys | undefined {
  if (rivals.length === 0) return [];
  const shared = (rival: Tags, key: PropertyKey): unknown[] =>
    (own.get(key) ?? []).filter((literal) => rival.get(key)?.includes(literal));
  const differs = (rival: Tags, key: PropertyKey): boolean =>
    new Set(shared(rival, key)).size < new Set([own.get(key), rival.get(key)].flat()).size;

  const keys = [...own.keys()].filter(
    (key) => rivals.every((rival) => rival.has(key)) && rivals.some((rival) => differs(rival, key)),
  );
  const left = rivals.filter((rival) => keys.every((key) => shared(rival, key).length > 0));
  const further = left.length < rivals.length ? tellingApart(own, left) : undefined;
  return further && [...keys, ...further];
}

/** What each of these alternatives keeps, or `undefined` if two cannot be told apart. */
function findKeptTags(objects: readonly Rule[], tagsOf: (rule: Rule) => Tags): Map<Rule, TagKeys> | undefined {
  const kept = new Map<Rule, TagKeys>();
  for (const object of objects) {
    const keys = tellingApart(tagsOf(object), objects.filter((other) => other !== object).map(tagsOf));
    if (!keys) return undefined;
    kept.set(object, keys);
  }
  return kept;
}

/** Whether a rule takes a built-in object, such as a File, and no object whose content is in its keys. */
function isForBuiltIns(rule: Rule): boolean {
  const sorts = sortsOf(rule);
  return !sorts.includes('keyed') && sorts.some((sort) => ['set', 'map', 'date', 'url', 'otherBuiltIn'].includes(sort));
}

/** A union whose alternatives are made partial, or what `otherwise` gives if it has no tag. */
export function partialUnion({ members }: UnionRule, makePartial: MakePartial, otherwise: () => Rule): Rule {
  // A File has a `name`, which is all that a partial `{ name, url }` asks for, so it must get its turn first.
  const ordered = [...members.filter(isForBuiltIns), ...members.filter((member) => !isForBuiltIns(member))];
  const build = (kept: Map<Rule, TagKeys> | undefined): Rule =>
    kept ? unionRule(ordered.map((member) => makePartial(member, kept.get(member) ?? []))) : otherwise();

  const objects = members.filter((member) => sortsOf(member).includes('keyed'));
  if (objects.length < 2) return build(new Map());
  if (!objects.some(leadsToLazy)) {
    const kept = findKeptTags(objects, tagsWithoutLazy);
    if (kept || !findKeptTags(objects, tagsAtBest)) return build(kept);
  }
  return lazyRule(() => build(findKeptTags(objects.filter(mayPassObject), allTags)));
}
