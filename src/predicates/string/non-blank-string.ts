import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A string with more than white space in it.
 *
 * @example
 * isNonBlankString('a'); // true
 * isNonBlankString(' '); // false
 */
export function isNonBlankString(value: unknown): value is string & Brand<'nonBlankString'> {
  return typeof value === 'string' && value.trim() !== '';
}
declareWord(isNonBlankString, { name: 'nonBlankString', isFixed: true, type: 'string' });
