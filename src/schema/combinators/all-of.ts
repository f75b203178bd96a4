import type { Spelt } from '../../registry/types/spelling.js';
import { allRule } from '../../rules/logic.js';
import { createCombinator, requireSome } from '../combinator.js';
import { keptLinear } from '../nodes/branching.js';
import { refuseContradiction } from '../sources/contradictions.js';
import type { ToRule } from '../sources/to-rule.js';
import type { Common, Merged } from '../types/all.js';
import type { CanGuardAll, CheckFrom } from '../types/check-for.js';
import type { RuleInputs, RuleOutputs } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface AllOfCombinator<Users = TypekitPredicates> {
  /**
   * Every rule, in order. It stops at the first failure, so a later rule may rely on an earlier one. Rules whose types
   * have no value in common are a `TypeError`.
   *
   * @example
   * allOf('string maxLength(8)', /^[a-z]+$/)('Ada'); // false
   */
  <const Rules extends readonly RuleSource[]>(
    ...rules: Spelt<Rules, Users>
  ): CheckFrom<
    Rules[number],
    Users,
    Common<RuleInputs<Rules, Users>>,
    Merged<RuleInputs<Rules, Users>, RuleOutputs<Rules, Users>>,
    CanGuardAll<Rules, Users, Common<RuleInputs<Rules, Users>>>
  >;
}

export function createAllOf<Users>(toRule: ToRule): AllOfCombinator<Users> {
  return createCombinator((...sources: unknown[]) => {
    requireSome('allOf', sources);
    const members = sources.map((source, index) => toRule(source, index));
    refuseContradiction(members);
    return keptLinear(allRule(members, ' & '));
  });
}
