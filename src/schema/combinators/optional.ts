import type { Spelt } from '../../registry/types/spelling.js';
import type { Check } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { orNilRule } from '../nodes/wrapper.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

export interface OptionalCombinator<Users = TypekitPredicates> {
  /**
   * The rule, or `undefined`. As a field, it may be missing.
   *
   * @example
   * schema({ note: optional('string') })({}); // true
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>): CheckFor<[R, Check<undefined>], Users>;
}

export function createOptional<Users>(toRule: ToRule): OptionalCombinator<Users> {
  return createCombinator((source: unknown) => orNilRule(toRule(source), undefined));
}
