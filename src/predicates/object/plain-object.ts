import { builtInName } from '../../support/built-ins.js';
import { isEnumerable, tagOf } from '../../support/properties.js';
import { prototypeOf } from '../../support/prototypes.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An ordinary object whose prototype is `null` or some realm's `Object.prototype`.
 *
 * @example
 * isPlainObject(Object.create(null)); // true
 * isPlainObject(new Date()); // false
 */
export function isPlainObject(value: unknown): value is object & Record<PropertyKey, unknown> & Brand<'plainObject'> {
  if (typeof value !== 'object' || value === null) return false;
  try {
    const prototype = prototypeOf(value);
    if (prototype !== Object.prototype && prototype !== null) {
      if (prototype instanceof Object || builtInName(prototype) !== 'Object') return false;
    }
    // `arguments`, `Math` and the like differ only by their tag. An enumerable tag is just another key.
    return tagOf(value) === '[object Object]' || isEnumerable(value, Symbol.toStringTag);
  } catch {
    return false;
  }
}
declareWord(isPlainObject, { name: 'plainObject', isFixed: true, type: 'plainObject' });
