import type { AnyFunction } from './types/values.js';
import { holds } from './attempt.js';
import { builtInName, globalClass, isForeign } from './built-ins.js';
import { hasProperties } from './properties.js';
import { findInChain } from './prototypes.js';

/** Members that change nothing, and throw unless their receiver is a real instance. Every class has the last. */
const BRAND_CHECKS = ['has', 'size', 'buffer', 'byteLength', 'source', 'href', 'deref', 'title', 'valueOf'];

/** Whether a value is an instance of another copy of the built-in class that has this prototype. */
function isInstanceOfTwin(value: object, prototype: object): boolean {
  const name = builtInName(prototype);
  const twin = name && findInChain(value, (ancestor) => builtInName(ancestor) === name && ancestor);
  // `instanceof` has judged the class itself. In Bun it knows more than the prototype, which File shares with Blob.
  if (!twin || twin === prototype) return false;
  const member: unknown = Reflect.get(twin, BRAND_CHECKS.find((key) => key in twin) ?? '', value);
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
    return isInstanceOfTwin(value, Class.prototype as object); // declared as any
  } catch {
    return false;
  }
}

/** `isInstance` for a class that a test environment may have replaced: Node's own URL is still a URL under jsdom. */
export function isInstanceOfAnyCopy(value: unknown, Class: AnyFunction): boolean {
  if (isInstance(value, Class)) return true;
  return hasProperties(value) && holds(() => isInstanceOfTwin(value, Class.prototype as object)); // declared as any
}

/** The same for a global class that the platform may lack. */
export function isPlatformInstance(value: unknown, name: string): boolean {
  const Class = hasProperties(value) && globalClass(name);
  return !!Class && isInstanceOfAnyCopy(value, Class);
}
