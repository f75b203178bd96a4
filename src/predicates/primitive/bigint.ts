import { declareWord } from '../../support/word-facts.js';

/**
 * A bigint primitive.
 *
 * @example
 * isBigInt(1n); // true
 * isBigInt(1); // false
 */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === 'bigint';
}
declareWord(isBigInt, { name: 'bigint', isFixed: true, type: 'bigint' });
