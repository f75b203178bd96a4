import { isMap } from '../../predicates/collection/map.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { MapRule, Rule } from '../../rules/rule.js';
import { keyBehaviour } from './as-key.js';
import { collectionReader, entriesBehaviour } from './entries.js';

export function mapRule(key: Rule, item: Rule): MapRule {
  const asKey = keyBehaviour(key);
  const entries = entriesBehaviour(collectionReader(isMap), asKey, item);
  return { kind: 'map', ...DEFAULTS, key, asKey, item, ...entries, expected: 'Map', code: 'map' };
}
