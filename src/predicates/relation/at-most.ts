import { declareWord } from '../../support/word-facts.js';
import { compareWithBound, typeOfBound, type Bound } from '../shared/bound.js';
import type { Like } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number that is `max` or less. With a bigint or a Date there, a value of that type.
 *
 * @example
 * isAtMost(9, 9); // true
 * isAtMost(10, 9); // false
 */
export function isAtMost<Value, Limit extends Bound>(
  value: Value,
  max: Limit,
): value is Refine<Value, Like<Limit>, 'atMost'> {
  return compareWithBound('atMost', value, max) <= 0;
}
declareWord(isAtMost, { name: 'atMost', type: typeOfBound });
