import { declareWord } from '../../support/word-facts.js';
import { compareWithBound, typeOfBound, type Bound } from '../shared/bound.js';
import type { Like } from '../types/by-parameters.js';
import type { Refine } from '../types/narrow.js';

/**
 * A number that is `min` or more. With a bigint or a Date there, a value of that type.
 *
 * @example
 * isAtLeast(18, 18); // true
 * isAtLeast('20', 18); // false
 */
export function isAtLeast<Value, Limit extends Bound>(
  value: Value,
  min: Limit,
): value is Refine<Value, Like<Limit>, 'atLeast'> {
  return compareWithBound('atLeast', value, min) >= 0;
}
declareWord(isAtLeast, { name: 'atLeast', type: typeOfBound });
