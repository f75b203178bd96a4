import { declareWord } from '../../support/word-facts.js';

/**
 * Anything at all. In isit and `typeFilter`, `unknown` is a class name instead.
 *
 * @example
 * isUnknown(undefined); // true
 */
export function isUnknown(_value: unknown): boolean {
  return true;
}
declareWord(isUnknown, { name: 'unknown', isNegation: true });
