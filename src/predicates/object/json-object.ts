import { isJsonData } from '../shared/json-data.js';
import type { Brand } from '../types/guard.js';
import type { JsonObject } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';
import { isPlainObject } from './plain-object.js';

/**
 * A plain object that is a JSON value.
 *
 * @example
 * isJsonObject({ a: 1 }); // true
 * isJsonObject([1]); // false
 */
export function isJsonObject(value: unknown): value is JsonObject & Brand<'jsonObject'>;
export function isJsonObject(value: unknown, ...[run]: unknown[]): boolean {
  return isPlainObject(value) && isJsonData(value, run);
}
declareWord(isJsonObject, { name: 'jsonObject', isFixed: true, type: 'plainObject', isType: true });
