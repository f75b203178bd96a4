import { holds } from '../../support/attempt.js';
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
