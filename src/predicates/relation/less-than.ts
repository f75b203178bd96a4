import { declareWord } from '../../support/word-facts.js';
import { requireBound } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number below `bound`.
 *
 * @example
 * isLessThan(0.9, 1); // true
 * isLessThan(1, 1); // false
 */
export function isLessThan<Value>(value: Value, bound: number): value is Refine<Value, number, 'lessThan'> {
  requireBound('lessThan', bound);
  return typeof value === 'number' && value < bound;
}
declareWord(isLessThan, { name: 'lessThan', type: 'number' });
