import { isInstance } from '../support/instance.js';
import type { Anything } from '../types/narrow.js';

/**
 * A `Map`.
 *
 * @example
 * isMap(new Map()); // true
 * isMap(new WeakMap()); // false
 */
export function isMap(value: Anything): value is ReadonlyMap<unknown, unknown>;
/**
 * A `Map`.
 *
 * @example
 * isMap(new Map()); // true
 * isMap(new WeakMap()); // false
 */
export function isMap(value: unknown): value is Map<unknown, unknown>;
export function isMap(value: unknown): boolean {
  return isInstance(value, Map);
}
