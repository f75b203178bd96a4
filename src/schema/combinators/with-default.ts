import type { Spelt } from '../../registry/types/spelling.js';
import type { Check, CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { defaultRule } from '../nodes/default.js';
import { requirePassingDefault } from '../sources/default-value.js';
import type { ToRule } from '../sources/to-rule.js';
import { readValueOption } from '../sources/user-function.js';
import type { CanGuardAny } from '../types/check-for.js';
import type { Present } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface WithDefaultCombinator<Users = TypekitPredicates> {
  /**
   * As a check, the same as `optional(rule)`. A parser fills in the value, or what the function returns.
   *
   * @example
   * schema({ port: withDefault('integer', 3000) })({}); // true
   */
  <const R extends RuleSource>(
    rule: Spelt<R, Users>,
    value: NoInfer<RuleInput<R, Users> | (() => RuleInput<R, Users>)>,
  ): CheckWith<
    RuleInput<R, Users> | undefined,
    Present<RuleOutput<R, Users>, RuleInput<R, Users>>,
    CanGuardAny<[R, Check<undefined>], Users>
  >;
}

export function createWithDefault<Users>(toRule: ToRule): WithDefaultCombinator<Users> {
  return createCombinator((source: unknown, fallback: unknown) => {
    const inner = toRule(source);
    requirePassingDefault(inner, fallback);
    return defaultRule(inner, readValueOption("A default's function", fallback));
  });
}
