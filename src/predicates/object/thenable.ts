import { hasMethod, hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An object or a function with a `then` method.
 *
 * @example
 * isThenable({ then() {} }); // true
 * isThenable({ then: true }); // false
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasProperties(value) && hasMethod(value, 'then');
}
declareWord(isThenable, { name: 'thenable', isFixed: true });
