import { declareWord } from '../../support/word-facts.js';
import { requireCount } from '../shared/count.js';
import { arrayLength, hasCodePoints } from '../shared/length.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string of at most `max` code points, or an array of at most `max` items.
 *
 * @example
 * isMaxLength('😀', 1); // true
 * isMaxLength([1, 2], 1); // false
 */
export function isMaxLength<Value>(value: Value, max: number): value is Refine<Value, string | unknown[], 'maxLength'> {
  requireCount('maxLength: the length', max);
  return typeof value === 'string' ? !hasCodePoints(value, max + 1) : arrayLength(value) <= max;
}
declareWord(isMaxLength, { name: 'maxLength', isAboutMembers: true });
