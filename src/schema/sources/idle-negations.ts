// Refuses a negation that was meant to test and never can: no bigint is `negative`, so `'bigint non-negative'` would
// pass them all. One that only repeats what the type says, as in `'string non-null'`, does no harm and stays.
import { fact } from '../../rules/facts.js';
import type { NotRule, Rule } from '../../rules/rule.js';
import { commonSorts, sortsOf, type Sorts } from '../nodes/sorts.js';
import { adviceAfterTransform, adviceFor, numberTextIn, wordsBehind } from './advice.js';

/** The built-ins without parameters that tell the values of one type apart, and that nobody takes for a type. */
const QUALITIES = /^(positive|negative|nonNegative|zero|even|odd|unique)$/;

/** The negations that a rule consists of. One that also names a type has had its negations judged beside that. */
const negationsIn: (rule: Rule) => readonly NotRule[] = /* @__PURE__ */ fact<readonly NotRule[]>([], (rule) => {
  if (rule.kind === 'not') return [rule];
  if (rule.kind === 'message' || rule.kind === 'annotated' || rule.kind === 'named') return negationsIn(rule.inner);
  const lists = rule.kind === 'all' ? rule.members.map(negationsIn) : [];
  return lists.every((list) => list.length > 0) ? [...new Set(lists.flat())] : [];
});

/** Whether a rule only asks for a quality, such as a sign, a bound, a length or a pattern. */
const asksForQuality: (rule: Rule) => boolean = /* @__PURE__ */ fact(false, (rule) => {
  if (rule.kind === 'all' || rule.kind === 'any') return rule.members.every(asksForQuality);
  if (rule.kind !== 'word' || !rule.facts) return rule.kind === 'pattern';
  return rule.params.length > 0 ? !rule.facts.compares : QUALITIES.test(rule.facts.name);
});

/** Whether a rule for numbers, such as `equal(0)` or `float`, takes a bigint or a numeric string for a number. */
function mistakesForNumber(rule: Rule, others: readonly Rule[], sorts: Sorts): boolean {
  const numberText = numberTextIn(others);
  if (!(numberText ?? sorts.includes('bigint')) || sortsOf(rule).some((sort) => sort !== 'number')) return false;
  // These are rightly denied of every such value.
  const truisms = ['number', 'nan', 'infinite', ...(numberText === 'numericString' ? [] : ['float'])];
  const words = wordsBehind([rule]);
  return rule.kind === 'literals' || words.some(({ facts }) => !truisms.includes(facts?.name ?? ''));
}

/** Throws if one of these rules is such a negation. A value that passes them all is of one of the `sorts`. */
export function refuseIdleNegation(members: readonly Rule[], sorts: Sorts): void {
  const others = members.filter((member) => negationsIn(member).length === 0);
  for (const { inner, expected } of members.flatMap(negationsIn)) {
    if (commonSorts(sorts, sortsOf(inner)).length > 0) continue;
    if (!asksForQuality(inner) && !mistakesForNumber(inner, others, sorts)) continue;
    const advice = adviceAfterTransform(others) ?? adviceFor([inner], others, sorts, true) ?? 'Leave it out';
    const beside = others.map((other) => other.expected).join(' & ');
    throw new TypeError(`${expected} can never fail beside ${beside}, as it is for another type. ${advice}`);
  }
}
