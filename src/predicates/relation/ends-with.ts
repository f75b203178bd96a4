import { requireString } from '../../support/describe.js';
import { declareWord } from '../../support/word-facts.js';
import type { Refine } from '../types/narrow.js';

/**
 * A string that ends with `suffix`.
 *
 * @example
 * isEndsWith('a.png', '.png'); // true
 * isEndsWith('a.PNG', '.png'); // false
 */
export function isEndsWith<Value>(value: Value, suffix: string): value is Refine<Value, string, 'endsWith'> {
  requireString('endsWith: the suffix', suffix);
  return typeof value === 'string' && value.endsWith(suffix);
}
declareWord(isEndsWith, { name: 'endsWith', type: 'string' });
