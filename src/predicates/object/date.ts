import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Date`, valid or not.
 *
 * @example
 * isDate(new Date()); // true
 * isDate(Date.now()); // false
 */
export function isDate(value: unknown): value is Date {
  return isInstance(value, Date);
}
declareWord(isDate, { name: 'date', isFixed: true, type: 'date' });
