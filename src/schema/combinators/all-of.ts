import type { Store } from '../../registry/store.js';
import { allRule } from '../../rules/logic.js';
import { createCombinator, requireSome } from '../combinator.js';
import type { CertainNilOfAll, CheckFor, InferAll, RuleSource } from '../infer.js';

export interface AllOfCombinator<Users = TypekitPredicates> {
  /**
   * Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one.
   *
   * @example
   * allOf('string maxLength(8)', /^[a-z]+$/)('Ada'); // false
   */
  <const Rules extends readonly RuleSource[]>(
    ...rules: Rules
  ): CheckFor<InferAll<Rules, Users>, CertainNilOfAll<Rules, Users>>;
}

export function createAllOf<Users>(store: Store): AllOfCombinator<Users> {
  return createCombinator(store, (toRule, ...sources: unknown[]) => {
    requireSome('allOf', sources);
    const members = sources.map((source, index) => toRule(source, index));
    return { ...allRule(members, ' & '), cause: (value, run) => members.find((member) => !member.test(value, run)) };
  });
}
