import { hasMethod } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * Anything with a `Symbol.asyncIterator` method.
 *
 * @example
 * isAsyncIterable((async function* () {})()); // true
 * isAsyncIterable([]); // false
 */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return hasMethod(value, Symbol.asyncIterator);
}
declareWord(isAsyncIterable, { name: 'asyncIterable', isFixed: true });
