// Refuses rules that a user has joined although their types do not fit, such as `'string integer'`.
import type { Rule } from '../../rules/rule.js';
import { commonSorts, sortsOf, type Sorts } from '../nodes/sorts.js';
import { adviceAfterTransform, adviceFor } from './advice.js';
import { refuseIdleNegation } from './idle-negations.js';

function contradiction(earlier: readonly Rule[], earlierSorts: Sorts, member: Rule): TypeError {
  const advice =
    adviceAfterTransform(earlier) ??
    adviceFor([member], earlier, earlierSorts) ??
    adviceFor(earlier, [member], sortsOf(member));
  const both = `${earlier.map(({ expected }) => expected).join(' & ')} and ${member.expected}`;
  return new TypeError(`No value can pass both ${both}. ${advice ?? 'To take either, join them with | or anyOf'}`);
}

/** Throws if the types of these rules show that no value can pass them all, or that a negation among them tests nothing. */
export function refuseContradiction(members: readonly Rule[]): void {
  const [first, ...others] = members;
  if (!first || others.length === 0) return;
  let sorts = sortsOf(first);
  for (const [index, member] of others.entries()) {
    const common = commonSorts(sorts, sortsOf(member));
    if (common.length === 0) throw contradiction([first, ...others.slice(0, index)], sorts, member);
    sorts = common;
  }
  refuseIdleNegation(members, sorts);
}
