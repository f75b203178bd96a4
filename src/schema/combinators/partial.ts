import type { Spelt } from '../../registry/types/spelling.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { deriveFields } from '../derived/derive.js';
import { toOptional } from '../derived/to-optional.js';
import type { ToRule } from '../sources/to-rule.js';
import type { AllOptional } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface PartialCombinator<Users = TypekitPredicates> {
  /**
   * A schema whose every field is optional and has no default, as a PATCH body needs.
   *
   * @example
   * partial({ id: 'integer', name: 'string' })({ name: 'Ada' }); // true
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): CheckWith<AllOptional<RuleInput<R, Users>>, AllOptional<RuleOutput<R, Users>>>;
}

export function createPartial<Users>(toRule: ToRule): PartialCombinator<Users> {
  return createCombinator((base: unknown) =>
    deriveFields('partial', toRule(base), (fields) => fields.map(({ key, rule }) => ({ key, rule: toOptional(rule) }))),
  );
}
