import type { Spelt } from '../../registry/types/spelling.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { fallbackRule } from '../nodes/fallback.js';
import type { ToRule } from '../sources/to-rule.js';
import { readValueOption } from '../sources/user-function.js';
import type { RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface FallbackCombinator<Users = TypekitPredicates> {
  /**
   * As a check, it passes anything. Where the rule fails, a parser gives the value, or what the function returns.
   *
   * @example
   * fallback(oneOf('asc', 'desc'), 'asc')('sideways'); // true
   */
  <const R extends RuleSource>(
    rule: Spelt<R, Users>,
    value: NoInfer<RuleOutput<R, Users> | (() => RuleOutput<R, Users>)>,
  ): CheckWith<unknown, RuleOutput<R, Users>, false>;
  /** The same, with a value of another type than the rule gives. */
  <const R extends RuleSource, const Value>(
    rule: Spelt<R, Users>,
    value: (() => Value) | Value,
  ): CheckWith<unknown, RuleOutput<R, Users> | Value, false>;
}

export function createFallback<Users>(toRule: ToRule): FallbackCombinator<Users> {
  return createCombinator((source: unknown, substitute: unknown) =>
    fallbackRule(toRule(source), readValueOption("A fallback's function", substitute)),
  );
}
