import { declareWord } from '../../support/word-facts.js';

/**
 * A string, a number or a symbol.
 *
 * @example
 * isPropertyKey('id'); // true
 * isPropertyKey(null); // false
 */
export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}
declareWord(isPropertyKey, { name: 'propertyKey', isFixed: true });
