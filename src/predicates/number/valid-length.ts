import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';
import { isSafeInteger } from './safe-integer.js';

/**
 * A safe integer that is zero or above.
 *
 * @example
 * isValidLength(0); // true
 * isValidLength(-1); // false
 */
export function isValidLength(value: unknown): value is number & Brand<'validLength'> {
  return isSafeInteger(value) && value >= 0;
}
declareWord(isValidLength, { name: 'validLength', isFixed: true, type: 'number' });
