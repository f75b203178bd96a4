import type { Store } from '../../registry/store.js';
import type { Check } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields, fieldsWithKeys } from '../derive.js';
import type { InferRule, RuleSource } from '../infer.js';

export interface PickCombinator<Users = TypekitPredicates> {
  /**
   * A schema with only the given fields.
   *
   * @example
   * pick({ id: 'integer', name: 'string' }, 'id')({ id: 1 }); // true
   */
  <const R extends Exclude<RuleSource, string>, Key extends keyof InferRule<R, Users>>(
    base: R,
    ...keys: Key[]
  ): Check<Pick<InferRule<R, Users>, Key>>;
}

export function createPick<Users>(store: Store): PickCombinator<Users> {
  return createCombinator(store, (toRule, ...[base, ...keys]: unknown[]) =>
    deriveFields('pick', toRule(base), (fields) => fieldsWithKeys('pick', fields, keys)),
  );
}
