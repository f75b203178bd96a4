import { DEFAULTS, type Behaviour, type Part } from '../../rules/behaviour.js';
import { childrenOf } from '../../rules/children.js';
import type { ArrayRule, Rule, TupleRule } from '../../rules/rule.js';
import { lengthOf, readItem } from './items.js';
import { addIfFailing, testPart } from './parts.js';

/** Whether an item is `optional`, or has a default or a fallback. A word that passes `undefined` does not say so, and a lazy rule cannot yet. */
function mayBeMissing(rule: Rule): boolean {
  if (rule.kind === 'default' || rule.kind === 'fallback') return true;
  if (rule.kind === 'orNil' && rule.nil === undefined) return true;
  if (rule.kind === 'lazy' || rule.kind === 'not') return false;
  const { delegates } = childrenOf(rule);
  return rule.kind === 'all' ? delegates.every(mayBeMissing) : delegates.some(mayBeMissing);
}

function countRequired(items: readonly Rule[]): number {
  return items.reduce((count, item, index) => (mayBeMissing(item) ? count : index + 1), 0);
}

/** How a wrong length is reported. Where it may vary, that is as the words for lengths do. */
function describeLength(min: number, max: number): Pick<Behaviour, 'expected' | 'code' | 'params' | 'baseType'> {
  if (min === max) return { expected: `array of length ${min}`, code: 'tupleOf', params: [min], baseType: undefined };
  return max === Infinity
    ? { expected: `array of length ${min} or more`, code: 'minLength', params: [min], baseType: 'array' }
    : { expected: `array of length ${min} to ${max}`, code: 'lengthInRange', params: [min, max], baseType: 'array' };
}

/** The item at an index of an array that has this length. A missing one is `undefined`, whatever the array inherits. */
export function readItemOf(array: unknown, length: number, index: number): unknown {
  return index < length ? readItem(array, index) : undefined;
}

/** The rule for an array that has an item for each of `items`, and then any number that pass `rest`, if that is given. */
export function tupleRule(items: readonly Rule[], rest: Rule | undefined): TupleRule {
  const [minLength, maxLength] = [countRequired(items), rest ? Infinity : items.length];
  const fittingLengthOf = (value: unknown): number | undefined => {
    const length = lengthOf(value);
    return length !== undefined && length >= minLength && length <= maxLength ? length : undefined;
  };
  const ruleAt = (index: number, length: number): Rule | undefined =>
    index < items.length ? items[index] : index < length ? rest : undefined;
  return {
    kind: 'tuple',
    ...DEFAULTS,
    items,
    rest,
    minLength,
    maxLength,
    test: (value, run) => {
      const length = fittingLengthOf(value);
      if (length === undefined) return false;
      for (let index = 0, item; (item = ruleAt(index, length)); index++) {
        const verdict = testPart(item, readItemOf(value, length, index), run);
        if (!verdict) return verdict;
      }
      return true;
    },
    ...describeLength(minLength, maxLength),
    failingParts: (value, run, limit) => {
      const length = fittingLengthOf(value);
      if (length === undefined) return undefined;
      const parts: Part[] = [];
      for (let index = 0, item; parts.length < limit && (item = ruleAt(index, length)); index++) {
        addIfFailing(parts, index, item, readItemOf(value, length, index), run);
      }
      return parts;
    },
  };
}

/** An array or a tuple, seen the same way. */
export type ListShape = Pick<TupleRule, 'items' | 'rest' | 'minLength' | 'maxLength'>;

export function listShapeOf(list: ArrayRule | TupleRule): ListShape {
  return list.kind === 'tuple' ? list : { items: [], rest: list.item, minLength: 0, maxLength: Infinity };
}

/** Gives the rule for the item at an index, if the list takes one there. */
export function itemRuleAt(list: ArrayRule | TupleRule, index: number): Rule | undefined {
  const { items, rest } = listShapeOf(list);
  return index < items.length ? items[index] : rest;
}
