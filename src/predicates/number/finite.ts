import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A number other than `NaN` and the infinities.
 *
 * @example
 * isFinite(1.5); // true
 * isFinite(Infinity); // false
 */
export function isFinite(value: unknown): value is number & Brand<'finite'> {
  return Number.isFinite(value);
}
declareWord(isFinite, { name: 'finite', isFixed: true, type: 'number' });
