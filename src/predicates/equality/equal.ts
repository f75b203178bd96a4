import { declareWord } from '../../support/word-facts.js';

/**
 * The same value as `other`: `===`, except that `NaN` equals itself.
 *
 * @example
 * isEqual(NaN, NaN); // true
 * isEqual([], []); // false
 */
export function isEqual(value: unknown, other: unknown): boolean {
  return value === other || (value !== value && other !== other);
}
declareWord(isEqual, { name: 'equal', isFixed: true, compares: 'identity' });
