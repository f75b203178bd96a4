import { declareWord } from '../../support/word-facts.js';

/**
 * A symbol primitive.
 *
 * @example
 * isSymbol(Symbol.iterator); // true
 * isSymbol('iterator'); // false
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol';
}
declareWord(isSymbol, { name: 'symbol', isFixed: true, type: 'symbol' });
