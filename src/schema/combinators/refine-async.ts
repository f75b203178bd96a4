import { badArgument } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { refineRule } from '../nodes/refinement.js';
import { testRefinement } from '../sources/refinements.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CanGuardSome, CheckFrom } from '../types/check-for.js';
import type { FieldKeys } from '../types/derived.js';
import type { Needed, RefineOptions } from '../types/refinement.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface RefineAsyncCombinator<Users = TypekitPredicates> {
  /**
   * `refine` with a test that gives a promise. Only a parser's `parseAsync` and `safeParseAsync` can run it.
   *
   * @example
   * const Name = refineAsync('string', async (name) => name !== 'root', { message: 'Taken' });
   * Name('ada'); // throws TypeError: The schema has an async rule: use a parser's parseAsync or safeParseAsync
   */
  <const R extends RuleSource, const Needs extends readonly FieldKeys<R>[] | undefined = undefined>(
    base: Spelt<R, Users>,
    test: (value: NoInfer<Needed<RuleOutput<R, Users>, Needs>>) => unknown,
    options?: RefineOptions<NoInfer<FieldKeys<R>>, Needs>,
  ): CheckFrom<R, Users, RuleInput<R, Users>, RuleOutput<R, Users>, CanGuardSome<R, Users>>;
}

export function createRefineAsync<Users>(toRule: ToRule): RefineAsyncCombinator<Users> {
  return createCombinator((base: unknown, test: unknown, options?: unknown) => {
    const inner = toRule(base);
    if (typeof test !== 'function') throw badArgument('The test of refineAsync', 'a function', test);
    return refineRule(inner, testRefinement(inner, { fn: test, options: options ?? {}, isAsync: true }));
  });
}
