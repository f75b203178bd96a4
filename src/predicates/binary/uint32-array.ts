import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Uint32Array`.
 *
 * @example
 * isUint32Array(new Uint32Array(1)); // true
 * isUint32Array([0]); // false
 */
export function isUint32Array(value: unknown): value is Uint32Array {
  return isInstance(value, Uint32Array);
}
declareWord(isUint32Array, { name: 'uint32Array', isFixed: true });
