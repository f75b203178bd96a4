import { isInstance } from '../support/instance.js';
import type { Anything } from '../types/narrow.js';

/**
 * A `Set`.
 *
 * @example
 * isSet(new Set()); // true
 * isSet([]); // false
 */
export function isSet(value: Anything): value is ReadonlySet<unknown>;
/**
 * A `Set`.
 *
 * @example
 * isSet(new Set()); // true
 * isSet([]); // false
 */
export function isSet(value: unknown): value is Set<unknown>;
export function isSet(value: unknown): boolean {
  return isInstance(value, Set);
}
