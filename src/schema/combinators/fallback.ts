import type { Spelt } from '../../registry/types/spelling.js';
import type { FallbackRule, Rule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import type { ToRule } from '../to-rule.js';
import type { RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';
import { readValueOption } from '../user-function.js';
import { behaveAs } from '../wrapper.js';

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

function fallbackRule(inner: Rule, substitute: unknown): FallbackRule {
  const around = (other: Rule): Rule => fallbackRule(other, substitute);
  return {
    kind: 'fallback',
    ...behaveAs(inner),
    substitute,
    around,
    test: () => true,
    expected: 'anything',
    listsValues: false,
  };
}

export function createFallback<Users>(toRule: ToRule): FallbackCombinator<Users> {
  return createCombinator((source: unknown, substitute: unknown) =>
    fallbackRule(toRule(source), readValueOption("A fallback's function", substitute)),
  );
}
