import { declareWord } from '../../support/word-facts.js';

/**
 * Anything at all. In isit and `typeFilter`, `unknown` is a class name instead.
 *
 * @example
 * isUnknown(undefined); // true
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the signature needs it
export function isUnknown(_value: unknown): boolean {
  return true;
}
declareWord(isUnknown, { name: 'unknown', isNegation: true });
