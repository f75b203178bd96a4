import { isTypedArray } from '../binary/typed-array.js';
import { isPlainObject } from '../object/plain-object.js';
import { enumerableSymbols } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import { isMap } from './map.js';
import { isSet } from './set.js';

function isNilOrEmptyContainer(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined;
  if (value === null) return true;
  try {
    if (Array.isArray(value)) return value.length === 0;
    if (isMap(value) || isSet(value)) return value.size === 0;
    if (ArrayBuffer.isView(value)) return isTypedArray(value) && value.length === 0;
    // Most objects fail the first of these, which is the quickest.
    return Object.keys(value).length === 0 && isPlainObject(value) && enumerableSymbols(value).length === 0;
  } catch {
    return false;
  }
}

/**
 * `null`, `undefined`, or a string, array, typed array, Map, Set or plain object with nothing in it.
 *
 * @example
 * isEmpty(new Map()); // true
 * isEmpty(new Date()); // false
 */
export function isEmpty(value: unknown): boolean {
  // This much is short enough for an engine to inline, as in 'non-empty string'.
  return typeof value === 'string' ? value === '' : isNilOrEmptyContainer(value);
}
declareWord(isEmpty, { name: 'empty', isFixed: true, isAboutMembers: true });
