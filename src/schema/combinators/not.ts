import type { Store } from '../../registry/store.js';
import { notRule } from '../../rules/logic.js';
import type { BooleanCheck } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import type { RuleSource } from '../infer.js';
import { namingLimit } from '../limits.js';

export interface NotCombinator {
  /**
   * Anything that fails the rule. What a limit left undecided does not pass.
   *
   * @example
   * not(oneOf('root'))('ada'); // true
   */
  (rule: RuleSource): BooleanCheck;
}

export function createNot(store: Store): NotCombinator {
  return createCombinator(store, (toRule, source: unknown) => namingLimit(notRule(toRule(source))));
}
