import { declareWord } from '../../support/word-facts.js';

/**
 * A string primitive.
 *
 * @example
 * isString(''); // true
 * isString(new String('')); // false
 */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}
declareWord(isString, { name: 'string', isFixed: true, type: 'string' });
