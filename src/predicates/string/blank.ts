import { declareWord } from '../../support/word-facts.js';
import { isEmpty } from '../collection/empty.js';

/**
 * An empty value, or a string of white space.
 *
 * @example
 * isBlank(' \n'); // true
 * isBlank(0); // false
 */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : isEmpty(value);
}
declareWord(isBlank, { name: 'blank', isFixed: true });
