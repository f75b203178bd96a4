import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { arrayRule } from '../nodes/array.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface ArrayOfCombinator<Users = TypekitPredicates> {
  /**
   * An array whose every item passes.
   *
   * @example
   * arrayOf('string')(['a', 1]); // false
   */
  <const R extends RuleSource>(
    item: Spelt<R, Users>,
  ): CheckFrom<R, Users, RuleInput<R, Users>[], RuleOutput<R, Users>[]>;
}

export function createArrayOf<Users>(toRule: ToRule): ArrayOfCombinator<Users> {
  return createCombinator((item: unknown) => arrayRule(toRule(item)));
}
