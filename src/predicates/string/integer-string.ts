import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';
import { isNumericString } from './numeric-string.js';

/**
 * A numeric string of digits alone, with an optional sign.
 *
 * @example
 * isIntegerString('-42'); // true
 * isIntegerString('4.0'); // false
 */
export function isIntegerString(value: unknown): value is string & Brand<'integerString'> {
  return isNumericString(value) && !/[.e]/i.test(value);
}
declareWord(isIntegerString, { name: 'integerString', isFixed: true, type: 'string' });
