export { isNotNil as exist } from '../../predicates/nothing/not-nil.js';
export { deepEqual, sameType } from './equality.js';
export { arrayLikeObject, conforms, emptyObject, inArray, object, propertyDefined } from './objects.js';
export { emptyString, numeral, prefix, substring, suffix } from './strings.js';

/** Any number, `NaN` included. */
export function number(value: unknown): value is number {
  return typeof value === 'number';
}
