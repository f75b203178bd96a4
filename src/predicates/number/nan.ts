import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * The number `NaN`, without coercion.
 *
 * @example
 * isNaN(NaN); // true
 * isNaN('text'); // false
 */
export function isNaN(value: unknown): value is number & Brand<'nan'> {
  return Number.isNaN(value);
}
declareWord(isNaN, { name: 'nan', isFixed: true, type: 'number' });
