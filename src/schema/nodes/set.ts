import { isSet } from '../../predicates/collection/set.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { Rule, SetRule } from '../../rules/rule.js';
import { collectionReader, entriesBehaviour } from './entries.js';

export function setRule(item: Rule): SetRule {
  const entries = entriesBehaviour(collectionReader(isSet), undefined, item);
  return { kind: 'set', ...DEFAULTS, item, ...entries, expected: 'Set', code: 'set' };
}
