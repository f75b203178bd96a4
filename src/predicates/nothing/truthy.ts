import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * A value that an `if` takes as true.
 *
 * @example
 * isTruthy('0'); // true
 * isTruthy(0); // false
 */
export function isTruthy<Value>(
  value: Value,
): value is Refine<Value, string | number | bigint | true | symbol | object, 'truthy'> {
  return !!value;
}
declareWord(isTruthy, { name: 'truthy', isFixed: true });
