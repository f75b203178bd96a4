import { declareWord } from '../../support/word-facts.js';

/**
 * `undefined`.
 *
 * @example
 * isUndefined(undefined); // true
 * isUndefined(null); // false
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}
declareWord(isUndefined, { name: 'undefined', isFixed: true, type: 'nil', isType: true });
