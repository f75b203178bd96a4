import type { Spelt } from '../../registry/types/spelling.js';
import type { Accepted } from '../../rules/types/signature.js';
import { requirePredicate } from '../../rules/user-rule.js';
import { createCombinator } from '../combinator.js';
import { refineRule } from '../nodes/refinement.js';
import { testRefinement } from '../sources/refinements.js';
import type { ToRule } from '../sources/to-rule.js';
import type { FieldKeys } from '../types/derived.js';
import type { Needed, RefinedCheck, RefineOptions } from '../types/refinement.js';
import type { RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

type TestOf<R, Users, Needs> = (value: Needed<RuleOutput<R, Users>, Needs>) => unknown;

export interface RefineCombinator<Users = TypekitPredicates> {
  /**
   * A schema with one more rule, which sees all its fields. A test that is a type guard narrows what a parser gives.
   *
   * @example
   * const Range = refine({ from: 'number', to: 'number' }, ({ from, to }) => from <= to, { path: 'to', message: 'too low' });
   * Range.assert({ from: 2, to: 1 }); // throws CheckError: to: too low
   */
  <
    const R extends RuleSource,
    const Needs extends readonly FieldKeys<R>[] | undefined = undefined,
    Test extends TestOf<R, Users, Needs> = TestOf<R, Users, Needs>,
  >(
    base: Spelt<R, Users>,
    test: Test,
    options?: RefineOptions<NoInfer<FieldKeys<R>>, Needs>,
  ): RefinedCheck<R, Users, Accepted<Test>, Needs>;
}

export function createRefine<Users>(toRule: ToRule): RefineCombinator<Users> {
  return createCombinator((base: unknown, test: unknown, options?: unknown) => {
    const inner = toRule(base);
    requirePredicate('test', test);
    return refineRule(inner, testRefinement(inner, { fn: test, options: options ?? {}, isAsync: false }));
  });
}
