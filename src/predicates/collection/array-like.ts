import { isValidLength } from '../number/valid-length.js';
import { isObject } from '../object/object.js';
import { holds } from '../support/attempt.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string, or an object with a valid `length`.
 *
 * @example
 * isArrayLike({ length: 0 }); // true
 * isArrayLike(() => {}); // false
 */
export function isArrayLike<Value>(value: Value): value is Refine<Value, string | ArrayLike<unknown>, 'arrayLike'> {
  return typeof value === 'string' || (isObject(value) && holds(() => isValidLength(Reflect.get(value, 'length'))));
}
