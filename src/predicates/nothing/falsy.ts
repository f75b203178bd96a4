import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * A value that an `if` takes as false.
 *
 * @example
 * isFalsy(''); // true
 * isFalsy([]); // false
 */
export function isFalsy<Value>(
  value: Value,
): value is Refine<Value, '' | number | 0n | false | null | undefined, 'falsy'> {
  return !value;
}
declareWord(isFalsy, { name: 'falsy', isFixed: true });
