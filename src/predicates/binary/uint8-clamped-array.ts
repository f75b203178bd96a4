import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Uint8ClampedArray`.
 *
 * @example
 * isUint8ClampedArray(new Uint8ClampedArray(1)); // true
 * isUint8ClampedArray([0]); // false
 */
export function isUint8ClampedArray(value: unknown): value is Uint8ClampedArray {
  return isInstance(value, Uint8ClampedArray);
}
declareWord(isUint8ClampedArray, { name: 'uint8ClampedArray', isFixed: true });
