import { declareWord } from '../../support/word-facts.js';

/**
 * `null`.
 *
 * @example
 * isNull(null); // true
 * isNull(undefined); // false
 */
export function isNull(value: unknown): value is null {
  return value === null;
}
declareWord(isNull, { name: 'null', isFixed: true, type: 'nil', isType: true });
