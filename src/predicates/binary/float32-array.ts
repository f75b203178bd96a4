import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Float32Array`.
 *
 * @example
 * isFloat32Array(new Float32Array(1)); // true
 * isFloat32Array([0]); // false
 */
export function isFloat32Array(value: unknown): value is Float32Array {
  return isInstance(value, Float32Array);
}
declareWord(isFloat32Array, { name: 'float32Array', isFixed: true });
