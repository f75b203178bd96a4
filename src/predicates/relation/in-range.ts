import { declareWord } from '../../support/word-facts.js';
import { requireRange } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number from `min` to `max`, both included.
 *
 * @example
 * isInRange(9, 1, 9); // true
 * isInRange('5', 1, 9); // false
 */
export function isInRange<Value>(value: Value, min: number, max: number): value is Refine<Value, number, 'inRange'> {
  requireRange('inRange', min, max);
  return typeof value === 'number' && value >= min && value <= max;
}
declareWord(isInRange, { name: 'inRange', isFixed: true, type: 'number' });
