import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `Float64Array`.
 *
 * @example
 * isFloat64Array(new Float64Array(1)); // true
 * isFloat64Array([0]); // false
 */
export function isFloat64Array(value: unknown): value is Float64Array {
  return isInstance(value, Float64Array);
}
declareWord(isFloat64Array, { name: 'float64Array', isFixed: true });
