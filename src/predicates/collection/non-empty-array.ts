import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';
import { isArray } from './array.js';

/**
 * An array with at least one item.
 *
 * @example
 * isNonEmptyArray([0]); // true
 * isNonEmptyArray([]); // false
 */
export function isNonEmptyArray<Value>(value: Value): value is Refine<Value, unknown[], 'nonEmptyArray'> {
  return isArray(value) && holds(() => value.length);
}
declareWord(isNonEmptyArray, { name: 'nonEmptyArray', isFixed: true, type: 'array', isAboutMembers: true });
