import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Anything, Hiding, Revealed } from '../types/narrow.js';

/** A `Set`, which may stand behind a wider interface such as `Iterable`. */
export function isSet<Value>(value: Hiding<Value, Set<unknown>>): value is Revealed<Value, Set<unknown>>;
/**
 * A `Set`.
 *
 * @example
 * isSet(new Set()); // true
 * isSet([]); // false
 */
export function isSet(value: Anything): value is ReadonlySet<unknown>;
/**
 * A `Set`.
 *
 * @example
 * isSet(new Set()); // true
 * isSet([]); // false
 */
export function isSet(value: unknown): value is Set<unknown>;
export function isSet(value: unknown): boolean {
  return isInstance(value, Set);
}
declareWord(isSet, { name: 'set', isFixed: true });
