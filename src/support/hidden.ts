/** Adds a property that no copy of the object gets. It changes nothing if the key is taken or the object is frozen. */
export function defineHidden(object: object, key: symbol, value: unknown): void {
  const descriptor = { __proto__: null, value };
  Reflect.defineProperty(object, key, descriptor);
}

/** What `defineHidden` put on this very function, and not on one that it inherits from. */
export function readHidden(source: unknown, key: symbol): unknown {
  try {
    return typeof source === 'function' ? Object.getOwnPropertyDescriptor(source, key)?.value : undefined;
  } catch {
    return undefined;
  }
}
