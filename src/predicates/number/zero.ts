import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * `0` or `-0`.
 *
 * @example
 * isZero(-0); // true
 * isZero(0n); // false
 */
export function isZero(value: unknown): value is number & Brand<'zero'> {
  return value === 0;
}
declareWord(isZero, { name: 'zero', isFixed: true, type: 'number' });
