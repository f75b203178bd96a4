import { declareWord } from '../../support/word-facts.js';
import { requireCount } from '../shared/count.js';
import { arrayLength, hasCodePoints } from '../shared/length.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string of at least `min` code points, or an array of at least `min` items.
 *
 * @example
 * isMinLength([1, 2], 2); // true
 * isMinLength('😀', 2); // false
 */
export function isMinLength<Value>(value: Value, min: number): value is Refine<Value, string | unknown[], 'minLength'> {
  requireCount('minLength: the length', min);
  return typeof value === 'string' ? hasCodePoints(value, min) : arrayLength(value) >= min;
}
declareWord(isMinLength, { name: 'minLength', isAboutMembers: true });
