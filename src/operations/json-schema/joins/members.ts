// The members of an `allOf`, as a parser sees them.
import { getOrAdd } from '../../../support/get-or-add.js';
import { allRule } from '../../../rules/logic.js';
import type { Rule } from '../../../rules/rule.js';
import { holdsKind } from '../structure.js';

export interface Division {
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

export function divide(rules: readonly Rule[]): Division {
  const members = flatten(rules);
  const builders = members.filter(builds);
  return { builders, tests: members.filter((member) => !builders.includes(member)) };
}

/** The joins that have been made, by their members in order. */
interface Joins {
  readonly longer: WeakMap<Rule, Joins>;
  own: Rule | undefined;
}

const noJoins = (): Joins => ({ longer: new WeakMap(), own: undefined });
const JOINS = /* @__PURE__ */ noJoins();

/** The `allOf` of some rules. The same rules give the same one, by which a conversion knows that it has come round. */
export function join(rules: readonly Rule[]): Rule {
  const members = flatten(rules);
  if (members.length === 1 && members[0]) return members[0];
  const joins = members.reduce(({ longer }, member) => getOrAdd(longer, member, noJoins), JOINS);
  return (joins.own ??= allRule(members, ' & '));
}
