import { isMap } from '../collection/map.js';
import { isSet } from '../collection/set.js';
import { isPlainObject } from '../object/plain-object.js';
import { enumerableSymbols } from '../../support/properties.js';

/**
 * Counts the members of a Set or a Map, or the enumerable keys of a plain object. Anything else has NaN, which fails every
 * comparison. It may throw on a Proxy.
 */
export function sizeOf(value: unknown): number {
  if (isMap(value) || isSet(value)) return value.size;
  return isPlainObject(value) ? Object.keys(value).length + enumerableSymbols(value).length : NaN;
}
