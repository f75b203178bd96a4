import { declareWord } from '../../support/word-facts.js';
import { requireBound } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number above `bound`.
 *
 * @example
 * isGreaterThan(0.1, 0); // true
 * isGreaterThan(0, 0); // false
 */
export function isGreaterThan<Value>(value: Value, bound: number): value is Refine<Value, number, 'greaterThan'> {
  requireBound('greaterThan', bound);
  return typeof value === 'number' && value > bound;
}
declareWord(isGreaterThan, { name: 'greaterThan', type: 'number' });
