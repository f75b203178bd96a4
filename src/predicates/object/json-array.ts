import { isArray } from '../collection/array.js';
import type { Brand } from '../types/guard.js';
import type { JsonValue } from '../types/values.js';
import { isJsonValue } from './json-value.js';

/**
 * An array that is a JSON value.
 *
 * @example
 * isJsonArray([1, 'a']); // true
 * isJsonArray([NaN]); // false
 */
export function isJsonArray(value: unknown): value is JsonValue[] & Brand<'jsonArray'> {
  return isArray(value) && isJsonValue(value);
}
