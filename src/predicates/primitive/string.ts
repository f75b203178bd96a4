/**
 * A string primitive.
 *
 * @example
 * isString(''); // true
 * isString(new String('')); // false
 */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}
