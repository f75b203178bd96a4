import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { mapRule } from '../nodes/map.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface MapOfCombinator<Users = TypekitPredicates> {
  /**
   * A Map whose keys and values all pass.
   *
   * @example
   * mapOf('string', Date)(new Map([['now', new Date()]])); // true
   */
  <const Key extends RuleSource, const Value extends RuleSource>(
    key: Spelt<Key, Users>,
    value: Spelt<Value, Users>,
  ): CheckFrom<
    Key | Value,
    Users,
    Map<RuleInput<Key, Users>, RuleInput<Value, Users>>,
    Map<RuleOutput<Key, Users>, RuleOutput<Value, Users>>
  >;
}

export function createMapOf<Users>(toRule: ToRule): MapOfCombinator<Users> {
  return createCombinator((key: unknown, item: unknown) => mapRule(toRule(key, 0), toRule(item, 1)));
}
