import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { recordRule } from '../nodes/record.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { RecordOf } from '../types/fields.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface RecordOfCombinator<Users = TypekitPredicates> {
  /**
   * An object whose own enumerable string keys, and their values, all pass. A Map, a promise or the like is none.
   *
   * @example
   * recordOf('non-empty string', 'number')({ a: 1 }); // true
   * recordOf('integer', 'string')({ 7: 'x' }); // true
   */
  <const Key extends RuleSource, const Value extends RuleSource>(
    key: Spelt<Key, Users>,
    value: Spelt<Value, Users>,
  ): CheckFrom<
    Key | Value,
    Users,
    RecordOf<RuleInput<Key, Users>, RuleInput<Value, Users>>,
    RecordOf<RuleOutput<Key, Users>, RuleOutput<Value, Users>>
  >;
}

export function createRecordOf<Users>(toRule: ToRule): RecordOfCombinator<Users> {
  return createCombinator((key: unknown, item: unknown) => recordRule(toRule(key, 0), toRule(item, 1)));
}
