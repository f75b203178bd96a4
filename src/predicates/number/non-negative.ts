import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A number that is zero or above.
 *
 * @example
 * isNonNegative(0); // true
 * isNonNegative(-1); // false
 */
export function isNonNegative(value: unknown): value is number & Brand<'nonNegative'> {
  return typeof value === 'number' && value >= 0;
}
declareWord(isNonNegative, { name: 'nonNegative', isFixed: true, type: 'number' });
