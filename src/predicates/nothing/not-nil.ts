/**
 * Anything but `null` and `undefined`.
 *
 * @example
 * isNotNil(0); // true
 * isNotNil(null); // false
 */
export function isNotNil(value: unknown): value is NonNullable<unknown> {
  return value !== null && value !== undefined;
}
