import { isInstance } from '../../support/instance.js';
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
