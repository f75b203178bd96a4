import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A string that spells a finite decimal number, with no white space around it.
 *
 * @example
 * isNumericString('-1e3'); // true
 * isNumericString('0x10'); // false
 */
export function isNumericString(value: unknown): value is string & Brand<'numericString'> {
  return typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value) && Number.isFinite(+value);
}
declareWord(isNumericString, { name: 'numericString', isFixed: true, type: 'string' });
