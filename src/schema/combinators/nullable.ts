import type { Spelt } from '../../registry/types/spelling.js';
import type { Check } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { orNilRule } from '../nodes/wrapper.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

export interface NullableCombinator<Users = TypekitPredicates> {
  /**
   * The rule, or `null`.
   *
   * @example
   * nullable('string')(null); // true
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>): CheckFor<[R, Check<null>], Users>;
}

export function createNullable<Users>(toRule: ToRule): NullableCombinator<Users> {
  return createCombinator((source: unknown) => orNilRule(toRule(source), null));
}
