import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A number above zero, `Infinity` included.
 *
 * @example
 * isPositive(0.1); // true
 * isPositive(0); // false
 */
export function isPositive(value: unknown): value is number & Brand<'positive'> {
  return typeof value === 'number' && value > 0;
}
declareWord(isPositive, { name: 'positive', isFixed: true, type: 'number' });
