import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A number below zero, `-Infinity` included.
 *
 * @example
 * isNegative(-0.1); // true
 * isNegative(-0); // false
 */
export function isNegative(value: unknown): value is number & Brand<'negative'> {
  return typeof value === 'number' && value < 0;
}
declareWord(isNegative, { name: 'negative', isFixed: true, type: 'number' });
