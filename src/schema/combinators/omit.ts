import type { Store } from '../../registry/store.js';
import type { Check } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields, fieldsWithKeys } from '../derive.js';
import type { InferRule, RuleSource } from '../infer.js';

export interface OmitCombinator<Users = TypekitPredicates> {
  /**
   * A schema without the given fields.
   *
   * @example
   * omit({ id: 'integer', name: 'string' }, 'id')({ name: 'Ada' }); // true
   */
  <const R extends Exclude<RuleSource, string>, Key extends keyof InferRule<R, Users>>(
    base: R,
    ...keys: Key[]
  ): Check<Omit<InferRule<R, Users>, Key>>;
}

export function createOmit<Users>(store: Store): OmitCombinator<Users> {
  return createCombinator(store, (toRule, ...[base, ...keys]: unknown[]) =>
    deriveFields('omit', toRule(base), (fields) => {
      const omitted = fieldsWithKeys('omit', fields, keys);
      return fields.filter((field) => !omitted.includes(field));
    }),
  );
}
