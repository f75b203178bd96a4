import { declareWord } from '../../support/word-facts.js';
import { requireBound } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number that is `max` or less.
 *
 * @example
 * isAtMost(9, 9); // true
 * isAtMost(10, 9); // false
 */
export function isAtMost<Value>(value: Value, max: number): value is Refine<Value, number, 'atMost'> {
  requireBound('atMost', max);
  return typeof value === 'number' && value <= max;
}
declareWord(isAtMost, { name: 'atMost', type: 'number' });
