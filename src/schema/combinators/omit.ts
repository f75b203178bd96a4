import type { Spelt } from '../../registry/types/spelling.js';
import type { ParsingCheck } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields, fieldsWithKeys } from '../derive.js';
import type { ToRule } from '../to-rule.js';
import type { FieldKeys, Omitted } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface OmitCombinator<Users = TypekitPredicates> {
  /**
   * A schema without the given fields.
   *
   * @example
   * omit({ id: 'integer', name: 'string' }, 'id')({ name: 'Ada' }); // true
   */
  <const R extends FieldsSource, const Keys extends readonly FieldKeys<R>[]>(
    base: Spelt<R, Users>,
    ...keys: Keys
  ): ParsingCheck<Omitted<RuleInput<R, Users>, Keys[number]>, Omitted<RuleOutput<R, Users>, Keys[number]>>;
}

export function createOmit<Users>(toRule: ToRule): OmitCombinator<Users> {
  return createCombinator((...[base, ...keys]: unknown[]) =>
    deriveFields('omit', toRule(base), (fields) => {
      const omitted = fieldsWithKeys('omit', fields, keys);
      return fields.filter((field) => !omitted.includes(field));
    }),
  );
}
