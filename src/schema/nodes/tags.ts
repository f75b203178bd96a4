// Finds the field of literals, the tag, by which the alternatives of a union differ.
import { getOrAdd } from '../../support/get-or-add.js';
import type { ValueType } from '../../support/word-facts.js';
import { childrenOf, reach } from '../../rules/children.js';
import { domainOf, fact, literalsOf } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import { keepsSecret } from '../issues/secrets.js';

/** For each key, the only literals that an object which passes can have there. */
export type Tags = ReadonlyMap<PropertyKey, readonly unknown[]>;

const OBJECT_TYPES: readonly ValueType[] = ['object', 'plainObject', 'date', 'url'];

/** Whether a rule may pass an object that is no array. */
export function mayPassObject(rule: Rule): boolean {
  return domainOf(rule)?.types.some((type) => OBJECT_TYPES.includes(type)) ?? true;
}

/** The tags of an object that must pass several rules. It can have only the literals that they all allow. */
function commonTags(list: readonly Tags[]): Tags {
  const common = new Map<PropertyKey, readonly unknown[]>();
  for (const [key, literals] of list.flatMap((tags) => [...tags])) {
    const shared = common.get(key)?.filter((literal) => literals.includes(literal));
    // With no literal left, the rule could never be picked to explain its failure.
    common.set(key, shared?.length ? shared : literals);
  }
  return common;
}

type LiteralsIn = (field: Rule) => readonly unknown[] | undefined;

function findTags(rule: Rule, literalsIn: LiteralsIn, tagsOf: (inner: Rule) => Tags): Tags {
  if (rule.kind === 'object') {
    const fields = rule.fields.map(({ key, rule }) => [key, literalsIn(rule)] as const);
    return new Map(fields.flatMap(([key, literals]) => (literals ? [[key, literals]] : [])));
  }
  if (rule.kind === 'not' || rule.kind === 'fallback') return new Map();
  const inner = childrenOf(rule).delegates.filter(mayPassObject).map(tagsOf);
  if (rule.kind !== 'any') return commonTags(inner);
  // A union has the tags that all its alternatives have, each with the literals of them all.
  const keys = [...(inner.at(0)?.keys() ?? [])].filter((key) => inner.every((tags) => tags.has(key)));
  return new Map(keys.map((key) => [key, inner.flatMap((tags) => tags.get(key) ?? [])]));
}

/** Gives the tags of a rule. `literalsIn` says which fields are literals. */
export function tagFinder(literalsIn: LiteralsIn): (rule: Rule) => Tags {
  const find = fact<Tags>(new Map(), (rule): Tags => findTags(rule, literalsIn, find));
  return find;
}

export const tagsOf: (rule: Rule) => Tags = /* @__PURE__ */ tagFinder(literalsOf);

/** A union's alternatives, sorted by the literal that they have under `key`. */
export interface Grouping {
  readonly key: PropertyKey;
  readonly byTag: ReadonlyMap<unknown, readonly Rule[]>;
  /** Those that may pass an object whatever it has under `key`. */
  readonly untagged: readonly Rule[];
  readonly taggedCount: number;
}

function groupBy(key: PropertyKey, alternatives: ReadonlyMap<Rule, Tags>): Grouping {
  const byTag = new Map<unknown, Rule[]>();
  const untagged: Rule[] = [];
  for (const [rule, tags] of alternatives) {
    if (!tags.has(key)) untagged.push(rule);
    for (const tag of new Set(tags.get(key))) getOrAdd(byTag, tag, (): Rule[] => []).push(rule);
  }
  return { key, byTag, untagged, taggedCount: alternatives.size - untagged.length };
}

function tellsApart({ byTag, taggedCount }: Grouping): boolean {
  return [...byTag.values()].some((group) => group.length < taggedCount);
}

function largestGroup({ byTag }: Grouping): number {
  return [...byTag.values()].reduce((largest, group) => Math.max(largest, group.length), 0);
}

/** The best tag, other than the `usedKeys`: the one that most alternatives have, and then that fewest share a literal of. */
export function groupByTag(members: readonly Rule[], usedKeys: readonly PropertyKey[]): Grouping | undefined {
  const alternatives = new Map(members.filter(mayPassObject).map((member) => [member, tagsOf(member)]));
  const keys = new Set([...alternatives.values()].flatMap((tags) => [...tags.keys()]));
  const groupings = [...keys].filter((key) => !usedKeys.includes(key)).map((key) => groupBy(key, alternatives));
  return groupings
    .filter(tellsApart)
    .sort((one, other) => other.taggedCount - one.taggedCount || largestGroup(one) - largestGroup(other))[0];
}

/** Whether a tag comes from a rule that hides its value, such as `curry(isEqual, token)`. */
export function hasSecretTag({ key, byTag }: Grouping): boolean {
  const next = (rule: Rule): readonly Rule[] =>
    rule.kind === 'object'
      ? rule.fields.filter((field) => field.key === key).map((field) => field.rule)
      : childrenOf(rule).delegates;
  return reach([...byTag.values()].flat(), next).some(keepsSecret);
}
