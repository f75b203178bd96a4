// The members of an `allOf`, as a parser sees them.
import { allRule } from '../../../rules/logic.js';
import type { Rule } from '../../../rules/rule.js';
import { rememberingJoins } from '../../shared/joins.js';
import { holdsKind } from '../structure.js';

export interface SortedMembers {
  /** The members that build a value, each once. */
  readonly builders: readonly Rule[];
  /** The members that only test it. */
  readonly tests: readonly Rule[];
}

function builds(rule: Rule): boolean {
  return holdsKind(rule, 'object', 'record', 'array', 'tuple', 'standard', 'default', 'transform', 'fallback');
}

/** Lists each member once. An `allOf` that builds a value is replaced by its own members. */
function flatten(rules: readonly Rule[]): Rule[] {
  return [...new Set(rules.flatMap((rule) => (rule.kind === 'all' && builds(rule) ? flatten(rule.members) : rule)))];
}

export function divide(rules: readonly Rule[]): SortedMembers {
  const members = flatten(rules);
  const builders = members.filter(builds);
  return { builders, tests: members.filter((member) => !builders.includes(member)) };
}

const joinMembers = /* @__PURE__ */ rememberingJoins((members) => allRule(members, ' & '));

/** The `allOf` of some rules. The same rules give the same one, by which a conversion knows that it has come round. */
export function joinRules(rules: readonly Rule[]): Rule {
  return joinMembers(flatten(rules));
}
