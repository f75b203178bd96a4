import { declareWord } from '../../support/word-facts.js';

/**
 * Anything but `undefined`.
 *
 * @example
 * isDefined(null); // true
 * isDefined(undefined); // false
 */
export function isDefined<Value>(value: Value): value is Value & (NonNullable<unknown> | null) {
  return value !== undefined;
}
declareWord(isDefined, { name: 'defined', isFixed: true, isNegation: true });
