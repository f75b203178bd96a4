import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { setRule } from '../nodes/set.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface SetOfCombinator<Users = TypekitPredicates> {
  /**
   * A Set whose every member passes.
   *
   * @example
   * setOf('odd')(new Set([1, 3])); // true
   */
  <const R extends RuleSource>(
    member: Spelt<R, Users>,
  ): CheckFrom<R, Users, Set<RuleInput<R, Users>>, Set<RuleOutput<R, Users>>>;
}

export function createSetOf<Users>(toRule: ToRule): SetOfCombinator<Users> {
  return createCombinator((member: unknown) => setRule(toRule(member)));
}
