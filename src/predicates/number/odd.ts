import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An integer that leaves a remainder when halved.
 *
 * @example
 * isOdd(-7); // true
 * isOdd('7'); // false
 */
export function isOdd(value: unknown): value is number & Brand<'odd'> {
  return typeof value === 'number' && Math.abs(value % 2) === 1;
}
declareWord(isOdd, { name: 'odd', isFixed: true, type: 'number' });
