import { UNREADABLE } from '../../support/field.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { DEFAULTS, type Part } from '../../rules/behaviour.js';
import type { ArrayRule, Rule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { lengthOf, readItem } from '../items.js';
import { addIfFailing } from '../parts.js';
import type { ToRule } from '../to-rule.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface ArrayOfCombinator<Users = TypekitPredicates> {
  /**
   * An array whose every item passes.
   *
   * @example
   * arrayOf('string')(['a', 1]); // false
   */
  <const R extends RuleSource>(item: Spelt<R, Users>): CheckWith<RuleInput<R, Users>[], RuleOutput<R, Users>[]>;
}

function arrayRule(item: Rule): ArrayRule {
  const { test } = item;
  return {
    kind: 'array',
    ...DEFAULTS,
    item,
    test: (value, run) => {
      const length = lengthOf(value);
      if (length === undefined) return false;
      for (let index = 0; index < length; index++) {
        const part = readItem(value, index);
        const verdict = part !== UNREADABLE && test(part, run);
        if (verdict !== true) return verdict;
      }
      return true;
    },
    expected: 'array',
    code: 'array',
    failingParts: (value, run, limit) => {
      const length = lengthOf(value);
      if (length === undefined) return undefined;
      const parts: Part[] = [];
      for (let index = 0; index < length && parts.length < limit; index++) {
        addIfFailing(parts, index, item, readItem(value, index), run);
      }
      return parts;
    },
  };
}

export function createArrayOf<Users>(toRule: ToRule): ArrayOfCombinator<Users> {
  return createCombinator((item: unknown) => arrayRule(toRule(item)));
}
