import type { Spelt } from '../../registry/types/spelling.js';
import { DEFAULTS, type Part } from '../../rules/behaviour.js';
import type { Rule, TupleRule } from '../../rules/rule.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { lengthOf, readItem } from '../items.js';
import { addIfFailing, testPart } from '../parts.js';
import type { ToRule } from '../to-rule.js';
import type { RuleInputs, RuleOutputs } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface TupleOfCombinator<Users = TypekitPredicates> {
  /**
   * An array with exactly one item for each rule.
   *
   * @example
   * tupleOf('string', 'number')(['a', 1]); // true
   */
  <const Rules extends readonly RuleSource[]>(
    ...items: Spelt<Rules, Users>
  ): CheckWith<RuleInputs<Rules, Users>, RuleOutputs<Rules, Users>>;
}

function tupleRule(items: readonly Rule[]): TupleRule {
  return {
    kind: 'tuple',
    ...DEFAULTS,
    items,
    test: (value, run) => {
      if (lengthOf(value) !== items.length) return false;
      let index = 0;
      for (const item of items) {
        const verdict = testPart(item, readItem(value, index++), run);
        if (!verdict) return verdict;
      }
      return true;
    },
    expected: `array of length ${items.length}`,
    code: 'tupleOf',
    params: [items.length],
    failingParts: (value, run) => {
      if (lengthOf(value) !== items.length) return undefined;
      const parts: Part[] = [];
      for (const [index, item] of items.entries()) addIfFailing(parts, index, item, readItem(value, index), run);
      return parts;
    },
  };
}

export function createTupleOf<Users>(toRule: ToRule): TupleOfCombinator<Users> {
  return createCombinator((...items: unknown[]) => tupleRule(items.map((item, index) => toRule(item, index))));
}
