import { hasMethod } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * Anything that `for…of` can loop over, strings included.
 *
 * @example
 * isIterable('abc'); // true
 * isIterable({}); // false
 */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasMethod(value, Symbol.iterator);
}
declareWord(isIterable, { name: 'iterable', isFixed: true });
