import { isInstance } from '../../support/instance.js';

/**
 * An `Int8Array`.
 *
 * @example
 * isInt8Array(new Int8Array(1)); // true
 * isInt8Array([0]); // false
 */
export function isInt8Array(value: unknown): value is Int8Array {
  return isInstance(value, Int8Array);
}
