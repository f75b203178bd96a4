import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A finite number without a fraction.
 *
 * @example
 * isInteger(5); // true
 * isInteger('5'); // false
 */
export function isInteger(value: unknown): value is number & Brand<'integer'> {
  return Number.isInteger(value);
}
declareWord(isInteger, { name: 'integer', isFixed: true, type: 'number', isType: true });
