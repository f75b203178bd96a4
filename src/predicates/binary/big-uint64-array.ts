import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `BigUint64Array`.
 *
 * @example
 * isBigUint64Array(new BigUint64Array(1)); // true
 * isBigUint64Array([0]); // false
 */
export function isBigUint64Array(value: unknown): value is BigUint64Array {
  return isInstance(value, BigUint64Array);
}
declareWord(isBigUint64Array, { name: 'bigUint64Array', isFixed: true });
