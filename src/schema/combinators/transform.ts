import { badArgument } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { transformRule } from '../nodes/transform.js';
import type { ToRule } from '../sources/to-rule.js';
import { givingAtOnce } from '../sources/user-function.js';
import type { CanGuardAny, CanGuardSome } from '../types/check-for.js';
import type { Converted } from '../types/converted.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface TransformCombinator<Users = TypekitPredicates> {
  /**
   * A parser gives the result of `convert`, parsed by `output` if that is given. A check calls `convert` only to test that.
   *
   * @example
   * transform('string', (text) => text.split(','), arrayOf('non-empty string'))('a,b'); // true
   */
  <const R extends RuleSource, Result, const Output extends RuleSource = never>(
    rule: Spelt<R, Users>,
    convert: (value: NoInfer<RuleOutput<R, Users>>) => Result,
    output?: Spelt<Output, Users>,
  ): CheckWith<
    RuleInput<R, Users>,
    Converted<Result, Output, Users>,
    [Output] extends [never] ? CanGuardAny<[R], Users> : CanGuardSome<R, Users>
  >;
}

export function createTransform<Users>(toRule: ToRule): TransformCombinator<Users> {
  return createCombinator((source: unknown, convert: unknown, output?: unknown) => {
    const inner = toRule(source);
    if (typeof convert !== 'function') throw badArgument('The second argument of transform', 'a function', convert);
    return transformRule(inner, {
      convert: givingAtOnce("A transform's function", convert),
      output: output === undefined ? undefined : toRule(output, 2),
      ifThrown: undefined,
    });
  });
}
