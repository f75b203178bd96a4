import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A string with at least one character.
 *
 * @example
 * isNonEmptyString(' '); // true
 * isNonEmptyString(''); // false
 */
export function isNonEmptyString(value: unknown): value is string & Brand<'nonEmptyString'> {
  return typeof value === 'string' && value !== '';
}
declareWord(isNonEmptyString, { name: 'nonEmptyString', isFixed: true, type: 'string' });
