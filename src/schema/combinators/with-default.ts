import { attempt } from '../../support/attempt.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { hasLazy } from '../../rules/facts.js';
import { explain } from '../../rules/issues.js';
import type { Rule } from '../../rules/rule.js';
import type { Check, CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { withNestedIssues } from '../issues/nested-issues.js';
import { defaultRule } from '../nodes/default.js';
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

/** A lazy rule is not built before its first use. A parser checks the default again when it uses it. */
function requirePassing(rule: Rule, fallback: unknown): void {
  if (hasLazy(rule) || attempt(() => rule.test(fallback)) !== false) return;
  const problems = explain(withNestedIssues(rule), fallback).map((issue) => issue.message);
  throw new TypeError(`The default must pass its rule: ${problems.join('; ')}`);
}

export function createWithDefault<Users>(toRule: ToRule): WithDefaultCombinator<Users> {
  return createCombinator((source: unknown, fallback: unknown) => {
    const inner = toRule(source);
    if (typeof fallback !== 'function') requirePassing(inner, fallback);
    return defaultRule(inner, readValueOption("A default's function", fallback));
  });
}
