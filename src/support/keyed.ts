import { builtInKind } from './built-ins.js';
import { isRecord, type Properties } from './properties.js';
import { prototypeOf } from './prototypes.js';

/** Users' classes extend the first two. The others are `localStorage` and an element's `dataset`. */
const KEYED_KINDS = /^(Object|EventTarget|Storage|DOMStringMap)$/;

/** An object whose content is in its keys: no array, and no built-in such as a Map, a Date or a Promise. */
export function isKeyedObject(value: unknown): value is Properties {
  if (!isRecord(value)) return false;
  try {
    return prototypeOf(value) === Object.prototype || KEYED_KINDS.test(builtInKind(value));
  } catch {
    return false;
  }
}
