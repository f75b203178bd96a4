import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A `WeakSet`.
 *
 * @example
 * isWeakSet(new WeakSet()); // true
 * isWeakSet(new Set()); // false
 */
export function isWeakSet(value: unknown): value is WeakSet<object> & Brand<'weakSet'> {
  return isInstance(value, WeakSet);
}
declareWord(isWeakSet, { name: 'weakSet', isFixed: true });
