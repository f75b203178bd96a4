import { declareWord } from '../../support/word-facts.js';

/**
 * `null` or `undefined`.
 *
 * @example
 * isNil(null); // true
 * isNil(0); // false
 */
export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
declareWord(isNil, { name: 'nil', isFixed: true, type: 'nil' });
