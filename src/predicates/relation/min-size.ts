import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import { requireCount } from '../shared/count.js';
import { sizeOf } from '../shared/size.js';
import type { Refine } from '../types/narrow.js';

/**
 * A Set or a Map of at least `min` members, or a plain object of at least `min` keys.
 *
 * @example
 * isMinSize(new Set([1, 2]), 2); // true
 * isMinSize({ a: 1 }, 2); // false
 */
export function isMinSize<Value>(value: Value, min: number): value is Refine<Value, object, 'minSize'> {
  requireCount('minSize: the size', min);
  return holds(() => sizeOf(value) >= min);
}
declareWord(isMinSize, { name: 'minSize', isAboutMembers: true });
