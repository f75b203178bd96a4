import type { Overlap, Primitive } from '../../predicates/types/narrow.js';
import { badArgument } from '../../support/describe.js';
import type { IsSame } from '../../support/types/tools.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { transformRule } from '../nodes/transform.js';
import type { ToRule } from '../sources/to-rule.js';
import { givingAtOnce } from '../sources/user-function.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

/** An output rule hands a primitive on, unless it converts it. An object it builds anew, without the keys that it does not name. */
type Parsed<Result, Output, Input> =
  IsSame<Output, Input> extends true
    ? [Result] extends [Primitive]
      ? Overlap<Result, Output>
      : unknown extends Output
        ? Result
        : Output
    : Output;

/** The function's result, as the output's rule parses it. */
type Converted<Result, Output, Users> = [Output] extends [never]
  ? Result
  : Parsed<Result, RuleOutput<Output, Users>, RuleInput<Output, Users>>;

export interface TransformCombinator<Users = TypekitPredicates> {
  /**
   * As a check, the same as the rule. A parser gives the result of `convert`, parsed by `output` if that is given.
   *
   * @example
   * transform('string', (text) => text.split(','), arrayOf('non-empty string'))('a,b'); // true
   */
  <const R extends RuleSource, Result, const Output extends RuleSource = never>(
    rule: Spelt<R, Users>,
    convert: (value: NoInfer<RuleOutput<R, Users>>) => Result,
    output?: Spelt<Output, Users>,
  ): CheckFor<[R], Users, RuleInput<R, Users>, Converted<Result, Output, Users>>;
}

export function createTransform<Users>(toRule: ToRule): TransformCombinator<Users> {
  return createCombinator((source: unknown, convert: unknown, output?: unknown) => {
    const inner = toRule(source);
    if (typeof convert !== 'function') throw badArgument('The second argument of transform', 'a function', convert);
    const convertOne = givingAtOnce("A transform's function", convert);
    return transformRule(inner, convertOne, output === undefined ? undefined : toRule(output, 2));
  });
}
