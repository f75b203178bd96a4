import { declareWord } from '../../support/word-facts.js';

/**
 * `true` or `false`.
 *
 * @example
 * isBoolean(false); // true
 * isBoolean('true'); // false
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}
declareWord(isBoolean, { name: 'boolean', isFixed: true, type: 'boolean' });
