import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An integer that a number holds without rounding.
 *
 * @example
 * isSafeInteger(2 ** 53 - 1); // true
 * isSafeInteger(2 ** 53); // false
 */
export function isSafeInteger(value: unknown): value is number & Brand<'safeInteger'> {
  return Number.isSafeInteger(value);
}
declareWord(isSafeInteger, { name: 'safeInteger', isFixed: true, type: 'number', isType: true });
