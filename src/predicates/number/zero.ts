import type { Brand } from '../types/guard.js';

/**
 * `0` or `-0`.
 *
 * @example
 * isZero(-0); // true
 * isZero(0n); // false
 */
export function isZero(value: unknown): value is number & Brand<'zero'> {
  return value === 0;
}
