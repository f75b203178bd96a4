import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { partialSchema } from '../derived/partial-fields.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { AllOptional } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface PartialCombinator<Users = TypekitPredicates> {
  /**
   * A schema whose every field is optional and has no default, as a PATCH body needs. A union must have a tag, which
   * stays required.
   *
   * @example
   * partial({ id: 'integer', name: 'string' })({ name: 'Ada' }); // true
   */
  <const R extends FieldsSource>(
    base: Spelt<R, Users>,
  ): CheckFrom<R, Users, AllOptional<RuleInput<R, Users>>, AllOptional<RuleOutput<R, Users>, RuleInput<R, Users>>>;
}

export function createPartial<Users>(toRule: ToRule): PartialCombinator<Users> {
  return createCombinator((base: unknown) => partialSchema('partial', toRule(base), (field) => field));
}
