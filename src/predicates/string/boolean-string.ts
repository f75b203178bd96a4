import { declareWord } from '../../support/word-facts.js';

/**
 * `'true'` or `'false'`, in lower case.
 *
 * @example
 * isBooleanString('false'); // true
 * isBooleanString('TRUE'); // false
 */
export function isBooleanString(value: unknown): value is 'true' | 'false' {
  return value === 'true' || value === 'false';
}
declareWord(isBooleanString, { name: 'booleanString', isFixed: true, type: 'string' });
