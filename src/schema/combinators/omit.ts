import type { Spelt } from '../../registry/types/spelling.js';
import type { Field } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { selectFields } from '../derived/derive.js';
import { fieldsWithKeys } from '../derived/field-keys.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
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
  ): CheckFrom<R, Users, Omitted<RuleInput<R, Users>, Keys[number]>, Omitted<RuleOutput<R, Users>, Keys[number]>>;
}

export function createOmit<Users>(toRule: ToRule): OmitCombinator<Users> {
  return createCombinator((...[base, ...keys]: unknown[]) => {
    const withoutKeys = (fields: readonly Field[]): Field[] => {
      const omitted = fieldsWithKeys(fields, keys);
      return fields.filter((field) => !omitted.includes(field));
    };
    return selectFields('omit', toRule(base), withoutKeys, keys);
  });
}
