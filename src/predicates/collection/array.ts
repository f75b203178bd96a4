import type { Anything } from '../types/narrow.js';

/**
 * An array.
 *
 * @example
 * isArray([]); // true
 * isArray({ length: 0 }); // false
 */
export function isArray(value: Anything): value is readonly unknown[];
/**
 * An array.
 *
 * @example
 * isArray([]); // true
 * isArray({ length: 0 }); // false
 */
export function isArray(value: unknown): value is unknown[];
export function isArray(value: unknown): boolean {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}
