import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An `Int8Array`.
 *
 * @example
 * isInt8Array(new Int8Array(1)); // true
 * isInt8Array([0]); // false
 */
export function isInt8Array(value: unknown): value is Int8Array {
  return isInstance(value, Int8Array);
}
declareWord(isInt8Array, { name: 'int8Array', isFixed: true });
