import type { Spelt } from '../../registry/types/spelling.js';
import type { CheckWith } from '../../rules/types/check.js';
import { requirePredicate } from '../../rules/user-rule.js';
import { createCombinator } from '../combinator.js';
import { refineRule } from '../nodes/refinement.js';
import { testRefinement } from '../sources/refinements.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CanGuardSome, CheckFrom } from '../types/check-for.js';
import type { FieldKeys } from '../types/derived.js';
import type { Needed, RefineOptions } from '../types/refinement.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface RefineCombinator<Users = TypekitPredicates> {
  /**
   * A schema with one more rule, whose test is a type guard. That narrows what a parser gives.
   *
   * @example
   * refine('string', (text): text is `#${string}` => text.startsWith('#'))('red'); // false
   */
  <const R extends RuleSource, Narrowed extends RuleOutput<R, Users>>(
    base: Spelt<R, Users>,
    test: (value: RuleOutput<R, Users>) => value is Narrowed,
    options?: RefineOptions<NoInfer<FieldKeys<R>>, undefined>,
  ): CheckWith<RuleInput<R, Users>, Narrowed, CanGuardSome<R, Users>>;
  /**
   * A schema with one more rule, which sees all its fields.
   *
   * @example
   * const Range = refine({ from: 'number', to: 'number' }, ({ from, to }) => from <= to, { path: 'to', message: 'too low' });
   * Range.assert({ from: 2, to: 1 }); // throws CheckError: to: too low
   */
  <const R extends RuleSource, const Needs extends readonly FieldKeys<R>[] | undefined = undefined>(
    base: Spelt<R, Users>,
    test: (value: NoInfer<Needed<RuleOutput<R, Users>, Needs>>) => unknown,
    options?: RefineOptions<NoInfer<FieldKeys<R>>, Needs>,
  ): CheckFrom<R, Users, RuleInput<R, Users>, RuleOutput<R, Users>, CanGuardSome<R, Users>>;
}

export function createRefine<Users>(toRule: ToRule): RefineCombinator<Users> {
  return createCombinator((base: unknown, test: unknown, options?: unknown) => {
    const inner = toRule(base);
    requirePredicate('test', test);
    return refineRule(inner, testRefinement(inner, { fn: test, options: options ?? {}, isAsync: false }));
  });
}
