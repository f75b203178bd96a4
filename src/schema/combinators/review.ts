import { builtInKind } from '../../support/built-ins.js';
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

export interface ReviewCombinator<Users = TypekitPredicates> {
  /**
   * `refine` for a function that lists what is wrong. Each item becomes an issue, and a falsy one is skipped.
   *
   * @example
   * const Password = review('string', (text) => [text.length < 8 && 'Too short', !/\d/.test(text) && 'Needs a digit']);
   * Password.issues('abc').map((issue) => issue.message); // ['Too short', 'Needs a digit']
   */
  <const R extends RuleSource, const Needs extends readonly FieldKeys<R>[] | undefined = undefined>(
    base: Spelt<R, Users>,
    find: (value: NoInfer<Needed<RuleOutput<R, Users>, Needs>>) => readonly ReviewItem[],
    options?: ReviewOptions<Needs>,
  ): CheckFrom<R, Users, RuleInput<R, Users>, RuleOutput<R, Users>, CanGuardSome<R, Users>>;
}

export function createReview<Users>(toRule: ToRule): ReviewCombinator<Users> {
  return createCombinator((base: unknown, find: unknown, options?: unknown) => {
    const inner = toRule(base);
    if (typeof find !== 'function') throw badArgument('The second argument of review', 'a function', find);
    if (builtInKind(find) === 'AsyncFunction')
      throw new TypeError("A review's function must not be async: use reviewAsync");
    return refineRule(inner, listRefinement(inner, { fn: find, options: options ?? {}, isAsync: false }));
  });
}
