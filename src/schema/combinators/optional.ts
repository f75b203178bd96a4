import type { Store } from '../../registry/store.js';
import { createCombinator } from '../combinator.js';
import type { CertainNil, CheckFor, InferRule, RuleSource } from '../infer.js';
import { orNilRule } from '../wrapper.js';

export interface OptionalCombinator<Users = TypekitPredicates> {
  /**
   * The rule, or `undefined`. As a field, it may be missing.
   *
   * @example
   * schema({ note: optional('string') })({}); // true
   */
  <const R extends RuleSource>(rule: R): CheckFor<InferRule<R, Users> | undefined, CertainNil<R, Users> | undefined>;
}

export function createOptional<Users>(store: Store): OptionalCombinator<Users> {
  return createCombinator(store, (toRule, source: unknown) => orNilRule(toRule(source), undefined));
}
