import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A number primitive other than `NaN`.
 *
 * @example
 * isNumber(1.5); // true
 * isNumber(NaN); // false
 */
export function isNumber(value: unknown): value is number & Brand<'number'> {
  return typeof value === 'number' && value === value;
}
declareWord(isNumber, { name: 'number', isFixed: true, type: 'number' });
