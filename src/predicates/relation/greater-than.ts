import { declareWord } from '../../support/word-facts.js';
import { compareWithBound, typeOfBound, type Bound } from '../shared/bound.js';
import type { Like } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number above `bound`. With a bigint or a Date there, a value of that type.
 *
 * @example
 * isGreaterThan(0.1, 0); // true
 * isGreaterThan(0, 0); // false
 */
export function isGreaterThan<Value, Limit extends Bound>(
  value: Value,
  bound: Limit,
): value is Refine<Value, Like<Limit>, 'greaterThan'> {
  return compareWithBound('greaterThan', value, bound) > 0;
}
declareWord(isGreaterThan, { name: 'greaterThan', type: typeOfBound });
