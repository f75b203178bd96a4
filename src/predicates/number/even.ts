import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An integer that is a multiple of two.
 *
 * @example
 * isEven(0); // true
 * isEven(3); // false
 */
export function isEven(value: unknown): value is number & Brand<'even'> {
  return typeof value === 'number' && value % 2 === 0;
}
declareWord(isEven, { name: 'even', isFixed: true, type: 'number' });
