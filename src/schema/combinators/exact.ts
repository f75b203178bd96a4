import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { derive } from '../derived/derive.js';
import { exactObjectRule } from '../nodes/exact-object.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { Closed } from '../types/loose.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface ExactCombinator<Users = TypekitPredicates> {
  /**
   * An object of rules that allows no other keys.
   *
   * @example
   * exact({ id: 'integer' })({ id: 1, admin: true }); // false
   */
  <const R extends FieldsSource>(
    fields: Spelt<R, Users>,
  ): CheckFrom<R, Users, Closed<RuleInput<R, Users>>, Closed<RuleOutput<R, Users>>>;
}

export function createExact<Users>(toRule: ToRule): ExactCombinator<Users> {
  return createCombinator((source: unknown) =>
    derive(toRule(source), {
      name: 'exact',
      keeps: ['refine', 'annotated', 'jsonSchema'],
      change: ({ fields }) => exactObjectRule(fields),
    }),
  );
}
