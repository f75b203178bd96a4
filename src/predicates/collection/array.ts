import { declareWord } from '../../support/word-facts.js';
import type { Anything, Hiding, Revealed } from '../types/narrow.js';

/** An array, which may stand behind a wider interface such as `Iterable`. */
export function isArray<Value>(value: Hiding<Value, unknown[]>): value is Revealed<Value, unknown[]>;
/**
 * An array.
 *
 * @example
 * isArray([]); // true
 * isArray({ length: 0 }); // false
 */
export function isArray(value: Anything): value is readonly unknown[];
/**
 * An array.
 *
 * @example
 * isArray([]); // true
 * isArray({ length: 0 }); // false
 */
export function isArray(value: unknown): value is unknown[];
export function isArray(value: unknown): boolean {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}
declareWord(isArray, { name: 'array', isFixed: true, type: 'array' });
