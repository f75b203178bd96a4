/** A Proxy can make its chain endless. */
const MAX_CHAIN_LENGTH = 1000;

export function prototypeOf(value: unknown): object | null {
  return Object.getPrototypeOf(value) as object | null; // declared as any
}

/** The first truthy result of `pick` on the way up the prototype chain. */
export function findInChain<T>(value: object, pick: (prototype: object) => T): T | undefined {
  let prototype = prototypeOf(value);
  for (let length = 0; prototype && length < MAX_CHAIN_LENGTH; length++) {
    const found = pick(prototype);
    if (found) return found;
    prototype = prototypeOf(prototype);
  }
  return undefined;
}

/**
 * Whether an object is the `Object.prototype` of some realm. Only that one ends a chain and is an ancestor of its own
 * constructor. It may throw on a Proxy.
 */
export function isObjectPrototype(object: object): boolean {
  if (object === Object.prototype) return true;
  return !prototypeOf(object) && Object.prototype.isPrototypeOf.call(object, object.constructor);
}

/** The name of the class that a prototype belongs to, or `''`. It may throw on a Proxy. */
export function constructorName(prototype: object | null): string {
  // A prototype need not have a constructor, nor a class a name that is a string.
  const name = (prototype as { constructor?: { name?: unknown } } | null)?.constructor?.name;
  // Under fake timers (Sinon's, and so Jest's and Vitest's), `new Date()` is an instance of this subclass.
  if (name === 'ClockDate') return 'Date';
  return typeof name === 'string' ? name : '';
}

/** The name of a value's class, or `''`. It is read from the prototype, because an own `constructor` key is data. */
export function classNameOf(value: unknown): string {
  try {
    return constructorName(prototypeOf(value));
  } catch {
    return '';
  }
}
