// Finds the field of literals, the tag, by which the alternatives of a union differ.
import { getOrAdd } from '../support/get-or-add.js';
import type { Rule } from '../rules/rule.js';
import { isBuiltIn } from '../rules/word.js';
import { typeDemandedBy } from './demands.js';
import { isWrapper } from './wrapper.js';

type Literals = readonly unknown[];

/** For each key, the only literals that an object which passes can have there. */
type Tags = ReadonlyMap<PropertyKey, Literals>;

/** The rule that decides in a rule's place, or at least decides first. A lazy rule is followed once, as it may be a loop. */
function innerOf(rule: Rule, followed: Set<Rule>): Rule | undefined {
  if (rule.kind === 'lazy') {
    if (followed.has(rule)) return undefined;
    followed.add(rule);
    return rule.target();
  }
  return rule.kind === 'named' || isWrapper(rule) ? rule.inner : undefined;
}

function literalsOfWord(rule: Rule): Literals | undefined {
  if (!isBuiltIn(rule)) return undefined;
  if (rule.name === 'equal') return rule.params.slice(0, 1);
  return typeDemandedBy(rule) === 'nil' ? [null, undefined].filter((nil) => rule.test(nil)) : undefined;
}

/** All that a rule can pass, if that is a list of literals. */
function literalsOf(rule: Rule, followed = new Set<Rule>()): Literals | undefined {
  switch (rule.kind) {
    case 'literals':
      return rule.literals;
    case 'word':
      return literalsOfWord(rule);
    case 'orNil':
    case 'default': {
      const literals = literalsOf(rule.inner, followed);
      return literals && [...literals, rule.kind === 'orNil' ? rule.nil : undefined];
    }
    case 'all':
      return rule.members.map((member) => literalsOf(member, followed)).find(Boolean);
    case 'any': {
      const lists = rule.members.map((member) => literalsOf(member, followed));
      return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
    }
    default: {
      const inner = innerOf(rule, followed);
      return inner && literalsOf(inner, followed);
    }
  }
}

/** The keys that every alternative has a tag under, each with the literals of them all. */
function commonTags(alternatives: readonly Tags[]): Tags | undefined {
  const [first] = alternatives;
  if (!first) return undefined;
  const keys = [...first.keys()].filter((key) => alternatives.every((tags) => tags.has(key)));
  return new Map(keys.map((key) => [key, alternatives.flatMap((tags) => tags.get(key) ?? [])]));
}

/** The tags of every object that a rule passes, or `undefined` if it passes no object but arrays. */
function tagsOf(rule: Rule, followed = new Set<Rule>()): Tags | undefined {
  switch (rule.kind) {
    case 'object':
      return new Map(
        rule.fields.flatMap(({ key, rule }) => {
          const literals = literalsOf(rule);
          return literals ? [[key, literals]] : [];
        }),
      );
    case 'literals':
    case 'pattern':
    case 'array':
    case 'tuple':
      return undefined;
    case 'word':
      // A dialect's word may accept a boxed value.
      return rule.origin === 'catalog' && typeDemandedBy(rule) ? undefined : new Map();
    case 'all': {
      const all = rule.members.map((member) => tagsOf(member, followed));
      return all.every((tags) => tags !== undefined) ? new Map(all.flatMap((tags) => [...tags])) : undefined;
    }
    case 'any':
      return commonTags(rule.members.flatMap((member) => tagsOf(member, followed) ?? []));
    default: {
      const inner = innerOf(rule, followed);
      return inner ? tagsOf(inner, followed) : new Map();
    }
  }
}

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
  const alternatives = new Map<Rule, Tags>();
  for (const member of members) {
    const tags = tagsOf(member);
    if (tags) alternatives.set(member, tags);
  }
  const keys = new Set([...alternatives.values()].flatMap((tags) => [...tags.keys()]));
  const groupings = [...keys].filter((key) => !usedKeys.includes(key)).map((key) => groupBy(key, alternatives));
  return groupings
    .filter(tellsApart)
    .sort((one, other) => other.taggedCount - one.taggedCount || largestGroup(one) - largestGroup(other))[0];
}
