import { badArgument } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { refineRule } from '../nodes/refinement.js';
import { listRefinement } from '../sources/refinements.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CanGuardSome, CheckFrom } from '../types/check-for.js';
import type { FieldKeys } from '../types/derived.js';
import type { Needed, ReviewItem, ReviewOptions } from '../types/refinement.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface ReviewAsyncCombinator<Users = TypekitPredicates> {
  /**
   * `review` with a function that gives a promise. Only a parser's `parseAsync` and `safeParseAsync` can run it.
   *
   * @example
   * const Name = reviewAsync('string', async (name) => [name === 'root' && 'Taken']);
   * Name('ada'); // throws TypeError: The schema has an async rule: use a parser's parseAsync or safeParseAsync
   */
  <const R extends RuleSource, const Needs extends readonly FieldKeys<R>[] | undefined = undefined>(
    base: Spelt<R, Users>,
    find: (
      value: NoInfer<Needed<RuleOutput<R, Users>, Needs>>,
    ) => PromiseLike<readonly ReviewItem[]> | readonly ReviewItem[],
    options?: ReviewOptions<Needs>,
  ): CheckFrom<R, Users, RuleInput<R, Users>, RuleOutput<R, Users>, CanGuardSome<R, Users>>;
}

export function createReviewAsync<Users>(toRule: ToRule): ReviewAsyncCombinator<Users> {
  return createCombinator((base: unknown, find: unknown, options?: unknown) => {
    const inner = toRule(base);
    if (typeof find !== 'function') throw badArgument('The second argument of reviewAsync', 'a function', find);
    return refineRule(inner, listRefinement(inner, { fn: find, options: options ?? {}, isAsync: true }));
  });
}
