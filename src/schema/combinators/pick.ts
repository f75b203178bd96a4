import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { selectFields } from '../derived/derive.js';
import { fieldsWithKeys } from '../derived/field-keys.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { CertainKeys, FieldKeys, Picked } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface PickCombinator<Users = TypekitPredicates> {
  /**
   * A schema with only the given fields.
   *
   * @example
   * pick({ id: 'integer', name: 'string' }, 'id')({ id: 1 }); // true
   */
  <const R extends FieldsSource, const Keys extends readonly FieldKeys<R>[]>(
    base: Spelt<R, Users>,
    ...keys: Keys
  ): CheckFrom<
    R,
    Users,
    Picked<RuleInput<R, Users>, CertainKeys<Keys>>,
    Picked<RuleOutput<R, Users>, CertainKeys<Keys>>
  >;
}

export function createPick<Users>(toRule: ToRule): PickCombinator<Users> {
  return createCombinator((...[base, ...keys]: unknown[]) =>
    selectFields('pick', toRule(base), (fields) => fieldsWithKeys(fields, keys), keys),
  );
}
