import { DEFAULTS, type Part } from '../../rules/behaviour.js';
import type { Rule, TupleRule } from '../../rules/rule.js';
import { lengthOf, readItem } from './items.js';
import { addIfFailing, testPart } from './parts.js';

export function tupleRule(items: readonly Rule[]): TupleRule {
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
