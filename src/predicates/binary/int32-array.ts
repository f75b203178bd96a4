import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An `Int32Array`.
 *
 * @example
 * isInt32Array(new Int32Array(1)); // true
 * isInt32Array([0]); // false
 */
export function isInt32Array(value: unknown): value is Int32Array {
  return isInstance(value, Int32Array);
}
declareWord(isInt32Array, { name: 'int32Array', isFixed: true });
