import { isJsonData } from '../shared/json-data.js';
import type { Refine } from '../types/narrow.js';
import type { JsonValue } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * Data that JSON can hold without loss: no `undefined`, `NaN`, class instance or cycle, at any depth.
 *
 * @example
 * isJsonValue({ a: [1, null] }); // true
 * isJsonValue({ a: undefined }); // false
 */
export function isJsonValue<Value>(value: Value): value is Refine<Value, JsonValue, 'jsonValue'>;
export function isJsonValue(value: unknown, ...[run]: unknown[]): boolean {
  return isJsonData(value, run);
}
declareWord(isJsonValue, { name: 'jsonValue', isFixed: true });
