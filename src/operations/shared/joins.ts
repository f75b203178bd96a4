// What a parser and its JSON Schema share in merging the members of an `allOf`.
import { getOrAdd } from '../../support/get-or-add.js';
import type { Rule } from '../../rules/rule.js';
import { rememberingMapper, type RuleMapper } from '../../schema/derived/map-inner.js';
import { orNilRule } from '../../schema/nodes/wrapper.js';

/** Unions that meet are merged alternative by alternative, up to this many combinations. */
export const MAX_COMBINATIONS = 1000;

/** A tree with a path for each list of members. */
interface Branch {
  readonly next: WeakMap<Rule, Branch>;
  rule: Rule | undefined;
}

const createBranch = (): Branch => ({ next: new WeakMap(), rule: undefined });

/**
 * Makes the function that gives one rule for several, by `create`. The same members give the same rule, so that merging
 * recursive rules comes to an end.
 */
export function rememberingJoins(create: (members: readonly Rule[]) => Rule): (members: readonly Rule[]) => Rule {
  const root = createBranch();
  return (members) => {
    if (members[0] && members.length === 1) return members[0];
    const branch = members.reduce((outer, member) => getOrAdd(outer.next, member, createBranch), root);
    return (branch.rule ??= create(members));
  };
}

/** A rule for every piece of a container, as a member of one piece's join. That piece may be missing. */
export const ifPresent: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => orNilRule(rule, undefined));
