import { isSet } from '../../predicates/collection/set.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { Rule, SetRule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { collectionReader, entriesBehaviour } from '../entries.js';
import type { ToRule } from '../to-rule.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface SetOfCombinator<Users = TypekitPredicates> {
  /**
   * A Set whose every member passes.
   *
   * @example
   * setOf('odd')(new Set([1, 3])); // true
   */
  <const R extends RuleSource>(member: Spelt<R, Users>): CheckWith<Set<RuleInput<R, Users>>, Set<RuleOutput<R, Users>>>;
}

function setRule(item: Rule): SetRule {
  const entries = entriesBehaviour(collectionReader(isSet), undefined, item);
  return { kind: 'set', ...DEFAULTS, item, ...entries, expected: 'Set', code: 'set' };
}

export function createSetOf<Users>(toRule: ToRule): SetOfCombinator<Users> {
  return createCombinator((member: unknown) => setRule(toRule(member)));
}
