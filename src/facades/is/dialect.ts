import { isArray } from '../../predicates/collection/array.js';
import { recogniseJson5 } from './json5/recognise.js';
import { isPlainObject } from '../../predicates/object/plain-object.js';
import { attempt, holds } from '../../support/attempt.js';
import { badArgument } from '../../support/describe.js';
import { tagOf } from '../../support/properties.js';
import type { BuiltIns } from '../../registry/word-table.js';
import { isOff, isOn, isOwnMode, type Options } from './options.js';
import { ownType, requireTypeName, spelledType } from './type-of.js';
import type { SpecificType } from './types.js';

export function representationOf(value: unknown): string {
  return attempt(() => tagOf(value)) ?? '[object Object]';
}

function spells(value: unknown, type: SpecificType, options: Options): boolean {
  return isOn(options, 'string') && spelledType(value) === type;
}

function isEmpty(value: unknown, options?: Options): boolean {
  if (typeof value === 'string') return value === '' || (isOn(options, 'string') && !!recogniseJson5(value)?.isEmpty);
  if (isArray(value)) return holds(() => value.length === 0);
  if (ownType(value) === 'object') return holds(() => Object.keys(value as object).length === 0); // as just seen
  throw badArgument('The value for empty', 'a string, an array or an object', value);
}

function isFilledEnough(value: unknown, options: Options): boolean {
  return !isOff(options, 'empty') || !isEmpty(value, options);
}

function isIn(value: unknown, container: unknown, options?: Options): boolean {
  // The casts only let the language convert the value, as it does for `includes` and `in`.
  if (typeof container === 'string' || isArray(container)) return holds(() => container.includes(value as string));
  if (ownType(container) !== 'object') return false;
  const [key, object] = [value as PropertyKey, container as object];
  return holds(() => (isOwnMode(options) ? Object.hasOwn(object, key) : key in object));
}

function isAnyOf(value: unknown, values: unknown, options?: Options): boolean {
  if (!isArray(values)) throw badArgument('The values for eq', 'an array', values);
  // eslint-disable-next-line eqeqeq -- loose equality is what `eq` means
  return values.some((other) => (isOn(options, 'strict') ? value === other : holds(() => value == other)));
}

export const dialect: BuiltIns = {
  string: (value: unknown, options?: Options) =>
    typeof value === 'string' && (value !== '' || !isOff(options, 'empty')),
  // With `string`, the question is whether the value converts to a number, and `NaN` does not.
  number: (value: unknown, options?: Options) =>
    typeof value === 'number' ? value === value || !isOn(options, 'string') : spells(value, 'number', options),
  boolean: (value: unknown, options?: Options) => typeof value === 'boolean' || spells(value, 'boolean', options),
  null: (value: unknown, options?: Options) => value === null || spells(value, 'null', options),
  undefined: (value: unknown, options?: Options) => value === undefined || spells(value, 'undefined', options),
  array: (value: unknown, options?: Options) =>
    (isArray(value) || spells(value, 'array', options)) && isFilledEnough(value, options),
  object: (value: unknown, options?: Options) =>
    (isPlainObject(value) || spells(value, 'object', options)) && isFilledEnough(value, options),
  nan: (value: unknown, options?: Options) =>
    Number.isNaN(isOn(options, 'strict') ? value : (attempt(() => Number(value)) ?? NaN)),
  oftype: (value: unknown, expected: SpecificType, options?: Options) => {
    requireTypeName(expected);
    return ownType(value) === expected || spells(value, expected, options);
  },
  representation: (value: unknown, expected: unknown) => representationOf(value) === expected,
  empty: isEmpty,
  in: isIn,
  eq: isAnyOf,
};
