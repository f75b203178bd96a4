import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Uint16Array`.
 *
 * @example
 * isUint16Array(new Uint16Array(1)); // true
 * isUint16Array([0]); // false
 */
export function isUint16Array(value: unknown): value is Uint16Array {
  return isInstance(value, Uint16Array);
}
declareWord(isUint16Array, { name: 'uint16Array', isFixed: true });
