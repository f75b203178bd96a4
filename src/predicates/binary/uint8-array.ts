import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Uint8Array`, a `Buffer` included.
 *
 * @example
 * isUint8Array(new Uint8Array(1)); // true
 * isUint8Array([0]); // false
 */
export function isUint8Array(value: unknown): value is Uint8Array {
  return isInstance(value, Uint8Array);
}
declareWord(isUint8Array, { name: 'uint8Array', isFixed: true });
