import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * Anything whose `typeof` is `'object'`, except `null`.
 *
 * @example
 * isObject([]); // true
 * isObject(() => {}); // false
 */
export function isObject(value: unknown): value is object & Brand<'object'> {
  return typeof value === 'object' && value !== null;
}
declareWord(isObject, { name: 'object', isFixed: true, type: 'object' });
