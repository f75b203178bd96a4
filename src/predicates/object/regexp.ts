import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A regular expression.
 *
 * @example
 * isRegExp(/a/); // true
 * isRegExp('/a/'); // false
 */
export function isRegExp(value: unknown): value is RegExp {
  return isInstance(value, RegExp);
}
declareWord(isRegExp, { name: 'regexp', isFixed: true });
