import { isArrayLike } from '../../predicates/collection/array-like.js';
import { isEqual } from '../../predicates/equality/equal.js';
import { attempt, holds } from '../../support/attempt.js';
import { readField, UNREADABLE } from '../../support/field.js';
import { ownIndices } from '../../support/indices.js';
import { hasNoKeys, hasProperties } from '../../support/properties.js';
import { findInChain } from '../../support/prototypes.js';
import type { Brand } from '../../predicates/types/guard.js';
import { toVerdict } from '../../rules/promises.js';
import { startOf } from './offset.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original's callbacks use their arguments unchecked
type Callback = (...args: any[]) => unknown;

/** An object or a function. */
export function object(value: unknown): value is object {
  return hasProperties(value);
}

/** An object or a function without own enumerable string keys. */
export function emptyObject(value: unknown): boolean {
  return hasProperties(value) && holds(() => hasNoKeys(value));
}

/** An object with a valid `length`. */
export function arrayLikeObject(value: unknown): value is object & ArrayLike<unknown> & Brand<'arrayLikeObject'> {
  return typeof value === 'object' && isArrayLike(value);
}

/** An object that has, or inherits, each property along a dotted path. */
export function propertyDefined(value: unknown, path: unknown): boolean {
  return holds(() => {
    const keys = String(path).split('.');
    const last = keys.pop() ?? '';
    const holder = keys.reduce((outer, key) => hasProperties(outer) && outer[key], value);
    return hasProperties(holder) && last in holder;
  });
}

/** An object whose own properties pass the validators in `schema`. In strict mode it has no others. */
export function conforms(
  value: unknown,
  schema: Readonly<Record<string, Callback>> | object,
  isStrict?: boolean,
): boolean {
  if (!hasProperties(value) || !hasProperties(schema)) return false;
  const validators = Object.entries<unknown>(schema);
  if (isStrict && attempt(() => Object.keys(value).length) !== validators.length) return false;
  return validators.every(([key, validator]) => {
    // A misspelt word, such as `is.strnig`, would check nothing.
    if (validator === undefined) throw new TypeError(`The validator for "${key}" is undefined`);
    if (typeof validator !== 'function') return true;
    const field = holds(() => Object.hasOwn(value, key)) ? readField(value, key) : UNREADABLE;
    return field !== UNREADABLE && toVerdict(key, Reflect.apply(validator, schema, [field, key, value]));
  });
}

/** An object may claim any length. After this many holes, a search goes by the keys that are there. */
const MAX_HOLES = 1000;

/** The indices, own or inherited, from `start` up to `end`, in order. */
function indicesBetween(array: object, start: number, end: number): number[] {
  const indices = new Set(ownIndices(array, end));
  findInChain(array, (prototype) => ownIndices(prototype, end).forEach((index) => indices.add(index)));
  return [...indices].filter((index) => index >= start).sort((a, b) => a - b);
}

/** An item of an array-like, from `offset` on, by `equal` or by the given comparator. */
export function inArray(value: unknown, array: unknown, offset?: number | Callback, comparator?: Callback): boolean {
  if (!arrayLikeObject(array)) return false;
  const given = typeof offset === 'function' ? offset : comparator;
  const isSame = typeof given === 'function' ? given : isEqual;
  const { length } = array;
  const isFoundAt = (index: number): boolean => toVerdict('comparator', isSame(value, array[index]));
  let holes = 0;
  for (let index = startOf(offset, length) ?? length; index < length; index++) {
    if (index in array) {
      if (isFoundAt(index)) return true;
    } else if (++holes > MAX_HOLES) return indicesBetween(array, index, length).some(isFoundAt);
  }
  return false;
}
