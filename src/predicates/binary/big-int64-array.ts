import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `BigInt64Array`.
 *
 * @example
 * isBigInt64Array(new BigInt64Array(1)); // true
 * isBigInt64Array([0]); // false
 */
export function isBigInt64Array(value: unknown): value is BigInt64Array {
  return isInstance(value, BigInt64Array);
}
declareWord(isBigInt64Array, { name: 'bigInt64Array', isFixed: true });
