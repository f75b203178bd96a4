import type { AnyFunction } from '../types/values.js';
import { builtInName, globalClass, isForeign } from './built-ins.js';
import { hasProperties } from './properties.js';
import { findInChain } from './prototypes.js';

/** Members that change nothing, and throw unless their receiver is a real instance. Every class has the last. */
const BRAND_CHECKS = ['has', 'size', 'buffer', 'byteLength', 'source', 'href', 'deref', 'title', 'valueOf'];

function isForeignInstance(value: object, prototype: object): boolean {
  const name = builtInName(prototype);
  if (!name || !findInChain(value, (ancestor) => builtInName(ancestor) === name)) return false;
  const member: unknown = Reflect.get(prototype, BRAND_CHECKS.find((key) => key in prototype) ?? '', value);
  if (typeof member === 'function') member.call(value, '');
  return true;
}

/** `instanceof` that never throws, and that knows a built-in class in every realm. */
export function isInstance(value: unknown, Class: AnyFunction): boolean {
  if (!hasProperties(value)) return false;
  try {
    if (value instanceof Class) return true;
    // The brand check is slow, so only a foreign object that looks the part reaches it.
    if (!isForeign(value)) return false;
    return isForeignInstance(value, Class.prototype as object); // declared as any
  } catch {
    return false;
  }
}

/** `isInstance` for a global class that the platform may lack. */
export function isPlatformInstance(value: unknown, name: string): boolean {
  const Class = hasProperties(value) && globalClass(name);
  return !!Class && isInstance(value, Class);
}
