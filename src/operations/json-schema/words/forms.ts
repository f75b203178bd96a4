// What the forms of the built-in words are made of. `undefined` stands for no JSON form.
import { isJsonValue } from '../../../predicates/object/json-value.js';
import type { AnyFunction } from '../../../support/types/values.js';
import { intersect } from '../algebra/intersection.js';
import { unlessImpossible } from '../algebra/merge.js';
import { oneOfValues, union } from '../algebra/union.js';
import { ANY_JSON, create, dictionary, NO_JSON, type JsonType, type Schema } from '../schema.js';

export const ofType = (...types: JsonType[]): Schema => union(types.map((type) => create({ type })));
export const string = (keywords: Schema): Schema => create({ type: 'string', ...keywords });
export const number = (keywords: Schema): Schema => create({ type: 'number', ...keywords });
export const integer = (keywords: Schema): Schema => create({ type: 'integer', ...keywords });

/** JSON has no `undefined`, so no JSON value is lost with it. */
export function literalsForm(literals: readonly unknown[]): Schema | undefined {
  const values = literals.filter((literal) => literal !== undefined);
  return isJsonValue(values) ? oneOfValues(values) : undefined;
}

export type BoundKeyword = 'minimum' | 'exclusiveMinimum' | 'maximum' | 'exclusiveMaximum';

/** JSON has no infinite number, so such a bound passes every number or none. */
export function boundForm(keyword: BoundKeyword, bound: number): Schema {
  if (Number.isFinite(bound)) return number({ [keyword]: bound });
  const isLowerBound = keyword === 'minimum' || keyword === 'exclusiveMinimum';
  return isLowerBound === bound < 0 ? ofType('number') : NO_JSON;
}

export function rangeForm(min: number, max: number): Schema {
  return intersect(boundForm('minimum', min), boundForm('maximum', max));
}

/** A string or an array whose length is in a range. */
export function lengthForm(min: number, max: number): Schema {
  if (max < 0 || min === Infinity) return NO_JSON;
  const least = min > 0 ? Math.ceil(min) : undefined;
  const most = max < Infinity ? Math.floor(max) : undefined;
  const cases = [
    string({ minLength: least, maxLength: most }),
    create({ type: 'array', minItems: least, maxItems: most }),
  ];
  return union(cases.map(unlessImpossible));
}

/** An object of which one key is asked about, and whose others are its data just as much. */
function objectWith(key: string, field: Schema): Schema {
  const properties = dictionary([[key, field]]);
  return create({ type: 'object', properties, required: [key], additionalProperties: ANY_JSON });
}

/** `lengthForm`, or an object whose `length` is in the range. */
export function arrayLikeForm(min: number, max: number): Schema {
  const length = intersect(integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER }), rangeForm(min, max));
  return union([lengthForm(min, max), unlessImpossible(objectWith('length', length))]);
}

/** An array's own keys are its indexes and `length`. */
function arrayWithKey(key: string): Schema {
  if (key === 'length') return ofType('array');
  return /^(0|[1-9]\d{0,9})$/.test(key) ? create({ type: 'array', minItems: Number(key) + 1 }) : NO_JSON;
}

export function keysForm(keys: readonly PropertyKey[]): Schema | undefined {
  if (keys.some((key) => typeof key === 'symbol')) return undefined;
  const forms = keys.map(String).map((key) => union([objectWith(key, ANY_JSON), arrayWithKey(key)]));
  return forms.reduce(intersect, ofType('object', 'array'));
}

/** JSON has instances of two classes. */
export function instanceForm(Class: AnyFunction): Schema | undefined {
  if (Class === Object) return ofType('object', 'array');
  return Class === Array ? ofType('array') : undefined;
}

export function directInstanceForm(Class: AnyFunction): Schema | undefined {
  return Class === Object ? ofType('object') : instanceForm(Class);
}
