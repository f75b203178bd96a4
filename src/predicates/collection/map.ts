import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Anything, Hiding, Revealed } from '../types/narrow.js';

/** A `Map`, which may stand behind a wider interface such as `Iterable`. */
export function isMap<Value>(
  value: Hiding<Value, Map<unknown, unknown>>,
): value is Revealed<Value, Map<unknown, unknown>>;
/**
 * A `Map`.
 *
 * @example
 * isMap(new Map()); // true
 * isMap(new WeakMap()); // false
 */
export function isMap(value: Anything): value is ReadonlyMap<unknown, unknown>;
/**
 * A `Map`.
 *
 * @example
 * isMap(new Map()); // true
 * isMap(new WeakMap()); // false
 */
export function isMap(value: unknown): value is Map<unknown, unknown>;
export function isMap(value: unknown): boolean {
  return isInstance(value, Map);
}
declareWord(isMap, { name: 'map', isFixed: true });
