import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A `WeakMap`.
 *
 * @example
 * isWeakMap(new WeakMap()); // true
 * isWeakMap(new Map()); // false
 */
export function isWeakMap(value: unknown): value is WeakMap<object, unknown> & Brand<'weakMap'> {
  return isInstance(value, WeakMap);
}
declareWord(isWeakMap, { name: 'weakMap', isFixed: true });
