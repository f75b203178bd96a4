import { builtInName } from './built-ins.js';
import type { Properties } from './properties.js';
import { findInChain } from './prototypes.js';

/** Stands for a field whose getter, or whose Proxy, threw. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

/** `object[key]`, except that what comes from some realm's `Object.prototype` is missing. It never throws. */
export function readField(object: object, key: PropertyKey): unknown {
  try {
    const field = (object as Properties)[key]; // any object may be indexed
    if (field === undefined || Object.prototype.hasOwnProperty.call(object, key)) return field;
    const owner = findInChain(object, (prototype) => Object.hasOwn(prototype, key) && prototype);
    return owner && builtInName(owner) === 'Object' ? undefined : field;
  } catch {
    return UNREADABLE;
  }
}
