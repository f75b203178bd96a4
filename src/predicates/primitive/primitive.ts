import { hasProperties } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { Primitive } from '../types/narrow.js';

/**
 * Anything that is neither an object nor a function.
 *
 * @example
 * isPrimitive(null); // true
 * isPrimitive({}); // false
 */
export function isPrimitive(value: unknown): value is Primitive {
  return !hasProperties(value);
}
declareWord(isPrimitive, { name: 'primitive', isFixed: true });
