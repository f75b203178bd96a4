import { declareWord } from '../../support/word-facts.js';

/**
 * Anything but `null` and `undefined`.
 *
 * @example
 * isNotNil(0); // true
 * isNotNil(null); // false
 */
export function isNotNil<Value>(value: Value): value is Value & NonNullable<unknown> {
  return value !== null && value !== undefined;
}
declareWord(isNotNil, { name: 'notNil', isFixed: true, isNegation: true });
