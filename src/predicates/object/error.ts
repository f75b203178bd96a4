import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An `Error` of any subclass, `DOMException` included.
 *
 * @example
 * isError(new TypeError()); // true
 * isError({ name: 'Error', message: '' }); // false
 */
export function isError(value: unknown): value is Error {
  return isInstance(value, Error);
}
declareWord(isError, { name: 'error', isFixed: true });
