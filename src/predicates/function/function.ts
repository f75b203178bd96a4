import type { AnyFunction } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A function of any kind, a class included.
 *
 * @example
 * isFunction(async () => {}); // true
 * isFunction({}); // false
 */
export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function';
}
declareWord(isFunction, { name: 'function', isFixed: true });
