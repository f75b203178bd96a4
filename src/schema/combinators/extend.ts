import type { Spelt } from '../../registry/types/spelling.js';
import { formatLiteral } from '../../rules/format.js';
import type { Field } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { derive, withFields } from '../derived/derive.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { Extended, FieldKeys } from '../types/derived.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { FieldsSource } from '../types/source.js';

export interface ExtendCombinator<Users = TypekitPredicates> {
  /**
   * A schema with more fields, or with some replaced.
   *
   * @example
   * extend({ id: 'integer' }, { name: 'string' })({ id: 1 }); // false
   */
  <const R extends FieldsSource, const Added extends FieldsSource>(
    base: Spelt<R, Users>,
    fields: Spelt<Added, Users>,
  ): CheckFrom<
    R | Added,
    Users,
    Extended<RuleInput<R, Users>, FieldKeys<Added>, RuleInput<Added, Users>>,
    Extended<RuleOutput<R, Users>, FieldKeys<Added>, RuleOutput<Added, Users>>
  >;
}

/** A replaced field keeps its place. */
function mergeFields(fields: readonly Field[], added: readonly Field[], isRefined: boolean): Field[] {
  const merged = new Map(fields.map((field) => [field.key, field]));
  for (const field of added) {
    if (isRefined && merged.has(field.key)) {
      throw new TypeError(`extend cannot replace the field ${formatLiteral(field.key)}: a refinement may rely on it`);
    }
    merged.set(field.key, field);
  }
  return [...merged.values()];
}

export function createExtend<Users>(toRule: ToRule): ExtendCombinator<Users> {
  return createCombinator((base: unknown, source: unknown) => {
    const rule = toRule(base);
    const added = toRule(source);
    if (added.kind !== 'object') throw new TypeError('extend takes the new fields as an object of rules');
    if (added.rest)
      throw new TypeError('extend takes only the fields of its second argument: write loose(extend(base, fields))');
    return derive(rule, {
      name: 'extend',
      keeps: ['refine'],
      change: (object, isRefined) => withFields(object, mergeFields(object.fields, added.fields, isRefined)),
    });
  });
}
