import { isMap } from '../../predicates/collection/map.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { MapRule, Rule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { collectionReader, entriesBehaviour, keyBehaviour } from '../entries.js';
import type { ToRule } from '../to-rule.js';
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
  ): CheckWith<
    Map<RuleInput<Key, Users>, RuleInput<Value, Users>>,
    Map<RuleOutput<Key, Users>, RuleOutput<Value, Users>>
  >;
}

function mapRule(key: Rule, item: Rule): MapRule {
  const asKey = keyBehaviour(key);
  const entries = entriesBehaviour(collectionReader(isMap), asKey, item);
  return { kind: 'map', ...DEFAULTS, key, asKey, item, ...entries, expected: 'Map', code: 'map' };
}

export function createMapOf<Users>(toRule: ToRule): MapOfCombinator<Users> {
  return createCombinator((key: unknown, item: unknown) => mapRule(toRule(key, 0), toRule(item, 1)));
}
