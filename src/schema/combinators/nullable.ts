import type { Store } from '../../registry/store.js';
import { createCombinator } from '../combinator.js';
import type { CertainNil, CheckFor, InferRule, RuleSource } from '../infer.js';
import { orNilRule } from '../wrapper.js';

export interface NullableCombinator<Users = TypekitPredicates> {
  /**
   * The rule, or `null`.
   *
   * @example
   * nullable('string')(null); // true
   */
  <const R extends RuleSource>(rule: R): CheckFor<InferRule<R, Users> | null, CertainNil<R, Users> | null>;
}

export function createNullable<Users>(store: Store): NullableCombinator<Users> {
  return createCombinator(store, (toRule, source: unknown) => orNilRule(toRule(source), null));
}
