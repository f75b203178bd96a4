import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

export interface SchemaCombinator<Users = TypekitPredicates> {
  /**
   * The check for a rule: an expression, a predicate, a class, a RegExp, another schema, or an object of rules.
   *
   * @example
   * schema({ id: 'positive integer', born: Date })({ id: 1, born: new Date() }); // true
   */
  <const R extends RuleSource>(rule: Spelt<R, Users>): CheckFor<[R], Users>;
}

export function createSchema<Users>(toRule: ToRule): SchemaCombinator<Users> {
  return createCombinator((source: unknown) => toRule(source));
}
