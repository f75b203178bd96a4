import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import { requireCount } from '../shared/count.js';
import { sizeOf } from '../shared/size.js';
import type { Refine } from '../types/narrow.js';

/**
 * A Set or a Map of at most `max` members, or a plain object of at most `max` keys.
 *
 * @example
 * isMaxSize({ a: 1 }, 1); // true
 * isMaxSize(new Set([1, 2]), 1); // false
 */
export function isMaxSize<Value>(value: Value, max: number): value is Refine<Value, object, 'maxSize'> {
  requireCount('maxSize: the size', max);
  return holds(() => sizeOf(value) <= max);
}
declareWord(isMaxSize, { name: 'maxSize', isAboutMembers: true });
