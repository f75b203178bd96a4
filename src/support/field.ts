import { hasProperties, type Properties } from './properties.js';
import { findInChain, isObjectPrototype } from './prototypes.js';

/** Stands for a field whose getter, or whose Proxy, threw. A second copy of the package knows it too. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol.for('typekit.unreadable');

function isOwn(object: object, key: PropertyKey): boolean {
  try {
    return Object.prototype.hasOwnProperty.call(object, key);
  } catch {
    return false;
  }
}

function comesFromObjectPrototype(object: object, key: PropertyKey): boolean {
  // A compiled check asks only this, so a Proxy that will not tell its own keys gets the same answer there.
  if (object instanceof Object && !(key in Object.prototype)) return false;
  const owner = findInChain(object, (prototype) => Object.hasOwn(prototype, key) && prototype);
  return !!owner && isObjectPrototype(owner);
}

/** `field`, which was read as `object[key]`, unless it comes from some realm's `Object.prototype`. It may throw. */
export function unlessPolluted(object: object, key: PropertyKey, field: unknown): unknown {
  return field === undefined || isOwn(object, key) || !comesFromObjectPrototype(object, key) ? field : undefined;
}

/** `object[key]`, except that what comes from some realm's `Object.prototype` is missing. It never throws. */
export function readField(object: object, key: PropertyKey): unknown {
  try {
    return unlessPolluted(object, key, (object as Properties)[key]); // any object may be indexed
  } catch {
    return UNREADABLE;
  }
}

/** The piece of a value at the end of a path, or `undefined` if the path leads nowhere. */
export function readPath(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((outer, key) => (hasProperties(outer) ? readField(outer, key) : undefined), value);
}
