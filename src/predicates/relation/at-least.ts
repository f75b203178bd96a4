import { declareWord } from '../../support/word-facts.js';
import { requireBound } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number that is `min` or more.
 *
 * @example
 * isAtLeast(18, 18); // true
 * isAtLeast('20', 18); // false
 */
export function isAtLeast<Value>(value: Value, min: number): value is Refine<Value, number, 'atLeast'> {
  requireBound('atLeast', min);
  return typeof value === 'number' && value >= min;
}
declareWord(isAtLeast, { name: 'atLeast', type: 'number' });
