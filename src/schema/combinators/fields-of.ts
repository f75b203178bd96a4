import { noPredicate } from '../../support/own-functions.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { checkOf } from '../combinator.js';
import { objectBehind } from '../derived/field-keys.js';
import type { ToRule } from '../sources/to-rule.js';
import type { FieldChecks } from '../types/derived.js';
import type { Closed } from '../types/loose.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface FieldsOfCombinator<Users = TypekitPredicates> {
  /**
   * The fields of an object's schema, as an object of checks. It may be spread into another object of rules.
   *
   * @example
   * fieldsOf(schema({ id: 'integer' })).id(1.5); // false
   */
  <const R extends FieldsSource>(base: Spelt<R, Users>): FieldChecks<Closed<RuleInput<R, Users>>, RuleOutput<R, Users>>;
}

export function createFieldsOf<Users>(toRule: ToRule): FieldsOfCombinator<Users> {
  const fieldsOf = (base: unknown): object => {
    const object = objectBehind(toRule(base));
    if (!object) throw new TypeError('fieldsOf takes an object of rules, or the schema of one');
    return Object.fromEntries(object.fields.map(({ key, rule }) => [key, checkOf(rule)]));
  };
  return noPredicate(fieldsOf) as FieldsOfCombinator<Users>; // what a check proves is known to the compiler alone
}
