import type { Store } from '../../registry/store.js';
import type { Check } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { derive } from '../derive.js';
import { exactObjectRule } from '../exact-object.js';
import type { InferRule, RuleSource } from '../infer.js';

export interface ExactCombinator<Users = TypekitPredicates> {
  /**
   * An object of rules that allows no other keys.
   *
   * @example
   * exact({ id: 'integer' })({ id: 1, admin: true }); // false
   */
  <const R extends Exclude<RuleSource, string>>(fields: R): Check<InferRule<R, Users>>;
}

export function createExact<Users>(store: Store): ExactCombinator<Users> {
  return createCombinator(store, (toRule, source: unknown) =>
    derive(toRule(source), {
      name: 'exact',
      keeps: ['refine', 'annotated'],
      change: ({ fields }) => exactObjectRule(fields),
    }),
  );
}
