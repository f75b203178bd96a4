import { declareWord } from '../../support/word-facts.js';
import { compareWithBound, typeOfBound, type Bound } from '../shared/bound.js';
import type { Like } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number below `bound`. With a bigint or a Date there, a value of that type.
 *
 * @example
 * isLessThan(0.9, 1); // true
 * isLessThan(1, 1); // false
 */
export function isLessThan<Value, Limit extends Bound>(
  value: Value,
  bound: Limit,
): value is Refine<Value, Like<Limit>, 'lessThan'> {
  return compareWithBound('lessThan', value, bound) < 0;
}
declareWord(isLessThan, { name: 'lessThan', type: typeOfBound });
