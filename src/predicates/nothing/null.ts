/**
 * `null`.
 *
 * @example
 * isNull(null); // true
 * isNull(undefined); // false
 */
export function isNull(value: unknown): value is null {
  return value === null;
}
