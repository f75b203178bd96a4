import { requireString } from '../../support/describe.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string that starts with `prefix`.
 *
 * @example
 * isStartsWith('SKU-1', 'SKU-'); // true
 * isStartsWith('sku-1', 'SKU-'); // false
 */
export function isStartsWith<Value>(value: Value, prefix: string): value is Refine<Value, string, 'startsWith'> {
  requireString('startsWith: the prefix', prefix);
  return typeof value === 'string' && value.startsWith(prefix);
}
declareWord(isStartsWith, { name: 'startsWith', type: 'string' });
