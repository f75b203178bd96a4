import { isArray } from '../collection/array.js';
import { isJsonData } from '../shared/json-data.js';
import type { Brand } from '../types/guard.js';
import type { JsonValue } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * An array that is a JSON value.
 *
 * @example
 * isJsonArray([1, 'a']); // true
 * isJsonArray([NaN]); // false
 */
export function isJsonArray(value: unknown): value is JsonValue[] & Brand<'jsonArray'>;
export function isJsonArray(value: unknown, ...[run]: unknown[]): boolean {
  return isArray(value) && isJsonData(value, run);
}
declareWord(isJsonArray, { name: 'jsonArray', isFixed: true, type: 'array' });
