import type { Spelt } from '../../registry/types/spelling.js';
import { notRule } from '../../rules/logic.js';
import type { BooleanCheck } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { namingLimit } from '../issues/limits.js';
import type { ToRule } from '../sources/to-rule.js';
import type { RuleSource } from '../types/source.js';

export interface NotCombinator<Users = TypekitPredicates> {
  /**
   * Anything that fails the rule. What a limit left undecided does not pass.
   *
   * @example
   * not(oneOf('root'))('ada'); // true
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>): BooleanCheck;
}

export function createNot<Users>(toRule: ToRule): NotCombinator<Users> {
  return createCombinator((source: unknown) => namingLimit(notRule(toRule(source))));
}
