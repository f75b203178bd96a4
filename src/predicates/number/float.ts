import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A finite number with a fraction.
 *
 * @example
 * isFloat(1.5); // true
 * isFloat(1); // false
 */
export function isFloat(value: unknown): value is number & Brand<'float'> {
  return Number.isFinite(value) && !Number.isInteger(value);
}
declareWord(isFloat, { name: 'float', isFixed: true, type: 'number' });
