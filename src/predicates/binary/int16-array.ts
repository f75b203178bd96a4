import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An `Int16Array`.
 *
 * @example
 * isInt16Array(new Int16Array(1)); // true
 * isInt16Array([0]); // false
 */
export function isInt16Array(value: unknown): value is Int16Array {
  return isInstance(value, Int16Array);
}
declareWord(isInt16Array, { name: 'int16Array', isFixed: true });
