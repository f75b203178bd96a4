import { isValidLength } from '../number/valid-length.js';
import { isObject } from '../object/object.js';
import { holds } from '../../support/attempt.js';
import { readField } from '../../support/field.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/** `readField` is slow for an inherited getter, so it is asked only when `Object.prototype` is polluted. */
function lengthOf(object: object): unknown {
  return 'length' in Object.prototype ? readField(object, 'length') : Reflect.get(object, 'length');
}

/**
 * A string, or an object with a valid `length`.
 *
 * @example
 * isArrayLike({ length: 0 }); // true
 * isArrayLike(() => {}); // false
 */
export function isArrayLike<Value>(value: Value): value is Refine<Value, string | ArrayLike<unknown>, 'arrayLike'> {
  return typeof value === 'string' || (isObject(value) && holds(() => isValidLength(lengthOf(value))));
}
declareWord(isArrayLike, { name: 'arrayLike', isFixed: true });
