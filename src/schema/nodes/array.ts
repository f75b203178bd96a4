import { UNREADABLE } from '../../support/field.js';
import { DEFAULTS, type Part } from '../../rules/behaviour.js';
import type { ArrayRule, Rule } from '../../rules/rule.js';
import { lengthOf, readItem } from './items.js';
import { addIfFailing } from './parts.js';

export function arrayRule(item: Rule): ArrayRule {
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
