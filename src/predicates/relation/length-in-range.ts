import { isArrayLike } from '../collection/array-like.js';
import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import { requireRange } from '../shared/range.js';
import type { Refine } from '../types/narrow.js';
import { isInRange } from './in-range.js';

/**
 * A string or an array-like whose length is from `min` to `max`, both included.
 *
 * @example
 * isLengthInRange('abc', 1, 3); // true
 * isLengthInRange([], 1, 3); // false
 */
export function isLengthInRange<Value>(
  value: Value,
  min: number,
  max: number,
): value is Refine<Value, string | ArrayLike<unknown>, 'lengthInRange'> {
  requireRange('lengthInRange', min, max);
  return isArrayLike(value) && holds(() => isInRange(value.length, min, max));
}
declareWord(isLengthInRange, { name: 'lengthInRange', isFixed: true, isAboutMembers: true });
