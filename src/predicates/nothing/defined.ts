/**
 * Anything but `undefined`.
 *
 * @example
 * isDefined(null); // true
 * isDefined(undefined); // false
 */
export function isDefined(value: unknown): value is NonNullable<unknown> | null {
  return value !== undefined;
}
