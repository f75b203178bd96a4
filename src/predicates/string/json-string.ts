import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * A string that `JSON.parse` accepts.
 *
 * @example
 * isJsonString('{"a":1}'); // true
 * isJsonString('{a:1}'); // false
 */
export function isJsonString(value: unknown): value is string & Brand<'jsonString'> {
  return typeof value === 'string' && holds(() => JSON.parse(value) !== undefined);
}
declareWord(isJsonString, { name: 'jsonString', isFixed: true, type: 'string' });
