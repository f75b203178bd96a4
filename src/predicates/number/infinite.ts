import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * `Infinity` or `-Infinity`.
 *
 * @example
 * isInfinite(-Infinity); // true
 * isInfinite(NaN); // false
 */
export function isInfinite(value: unknown): value is number & Brand<'infinite'> {
  return value === Infinity || value === -Infinity;
}
declareWord(isInfinite, { name: 'infinite', isFixed: true, type: 'number' });
