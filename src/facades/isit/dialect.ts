/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these words accept boxed values */
import {
  isArray,
  isAsyncGeneratorFunction,
  isFloat,
  isGeneratorFunction,
  isInfinite,
  isMap,
  isNil,
  isNumber,
  isPlainObject,
  isPrimitive,
  isSet,
  isWeakMap,
  isWeakSet,
} from '../../predicates/one-value.js';
import type { Brand } from '../../predicates/types/guard.js';
import type { Refine } from '../../predicates/types/narrow.js';
import type { AnyFunction } from '../../support/types/values.js';
import { booleanIn, hasNothingInIt, hasPlusSign, numberIn, unbox } from './loose-values.js';

export {
  isArguments as args,
  isBoolean as bool,
  isPlainObject as plain,
  isTypedArray as typedarray,
  isUndefined as undef,
} from '../../predicates/one-value.js';
export { isFalse as false, isTrue as true };

// Where the catalog has a word of the same name, the brand here differs, because the meaning does.

type Numeric = number | string | Number | String;
type Boolish = boolean | string | Boolean | String;
type Collection = Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object>;

/** A primitive other than `null` and `undefined`. */
export function scalar(value: unknown): value is string | number | bigint | boolean | symbol {
  return isPrimitive(value) && !isNil(value);
}

/** An object or a function. */
export function objectbased(value: unknown): value is object {
  return !isPrimitive(value);
}

/** A Map, a Set, a WeakMap or a WeakSet. */
export function collection<Value>(value: Value): value is Refine<Value, Collection, 'collection'> {
  return isMap(value) || isSet(value) || isWeakMap(value) || isWeakSet(value);
}

/** A generator function, async or not. */
export function generator(value: unknown): value is AnyFunction & Brand<'generator'> {
  return isGeneratorFunction(value) || isAsyncGeneratorFunction(value);
}

/** A string, boxed or not. */
export function stringish(value: unknown): value is string | String {
  return typeof unbox(value) === 'string';
}

/** A number other than `NaN`, boxed or not. */
export function numberish<Value>(value: Value): value is Refine<Value, number | Number, 'numberish'> {
  return isNumber(unbox(value));
}

/** `NaN`, boxed or not. */
export function nan<Value>(value: Value): value is Refine<Value, number | Number, 'isit.nan'> {
  return Number.isNaN(unbox(value));
}

/** A number other than `NaN`, or a string that converts to one. Either may be boxed. */
export function numeric<Value>(value: Value): value is Refine<Value, Numeric, 'numeric'> {
  return !Number.isNaN(numberIn(value));
}

/** A numeric value without a fraction. */
export function integer<Value>(value: Value): value is Refine<Value, Numeric, 'isit.integer'> {
  return Number.isInteger(numberIn(value));
}

/** The same as `integer`. It is a function of its own, so that a message names the word that was used. */
export const int: typeof integer = (value): value is never => integer(value);

/** A finite numeric value with a fraction. */
export function float<Value>(value: Value): value is Refine<Value, Numeric, 'isit.float'> {
  return isFloat(numberIn(value));
}

/** A numeric value other than the infinities. */
export function finite<Value>(value: Value): value is Refine<Value, Numeric, 'isit.finite'> {
  return Number.isFinite(numberIn(value));
}

/** A numeric value that is infinite. */
export function infinity<Value>(value: Value): value is Refine<Value, Numeric, 'infinity'> {
  return isInfinite(numberIn(value));
}

/** A numeric value with a plus sign, `0` included. */
export function positive<Value>(value: Value): value is Refine<Value, Numeric, 'isit.positive'> {
  return hasPlusSign(numberIn(value));
}

/** A numeric value with a minus sign, `-0` included. */
export function negative<Value>(value: Value): value is Refine<Value, Numeric, 'isit.negative'> {
  return hasPlusSign(-numberIn(value));
}

/** A boolean, or a string that spells one in any letter case. Either may be boxed. */
export function boolish<Value>(value: Value): value is Refine<Value, Boolish, 'boolish'> {
  return booleanIn(value) !== undefined;
}

/** A boolish value that means `true`. */
function isTrue<Value>(value: Value): value is Refine<Value, Boolish, 'true'> {
  return booleanIn(value) === true;
}

/** A boolish value that means `false`. */
function isFalse<Value>(value: Value): value is Refine<Value, Boolish, 'false'> {
  return booleanIn(value) === false;
}

/** A truthy value that does not mean `false`. */
export function truthy<Value>(
  value: Value,
): value is Refine<Value, string | number | bigint | true | symbol | object, 'isit.truthy'> {
  return !falsey(value);
}

/** A falsy value, or one that means `false`. */
export function falsey(value: unknown): boolean {
  return !value || isFalse(value);
}

/** Nil, `NaN`, a plain object without keys, or a value other than a function whose `length` or `size` is 0. */
export function empty(value: unknown): boolean {
  if (typeof value !== 'object') return value === '' || value === undefined || value !== value;
  if (value === null) return true;
  return isArray(value) ? hasNothingInIt(value, false) : nan(value) || hasNothingInIt(value, isPlainObject(value));
}

/** An empty value, or a string of white space. */
export function blank(value: unknown): boolean {
  const text = unbox(value);
  return typeof text === 'string' ? text.trim() === '' : empty(value);
}
