/** An object or a function, seen as something whose properties may be read. */
export type Properties = Record<PropertyKey, unknown>;

export function hasProperties(value: unknown): value is Properties {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

export function enumerableSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(object, symbol)) : symbols;
}

/** Whether an object has no own enumerable string key. A typed array's first index spares listing them all. */
export function hasNoKeys(object: object): boolean {
  return !(ArrayBuffer.isView(object) && 0 in object) && Object.keys(object).length === 0;
}

/** A method that was added to `Object.prototype` does not count. */
export function hasMethod(value: unknown, key: PropertyKey): boolean {
  try {
    // Primitives have properties too, through their prototypes.
    const method = (value as Properties | undefined)?.[key];
    return typeof method === 'function' && method !== (Object.prototype as Properties)[key];
  } catch {
    return false;
  }
}

/** `'[object Tag]'`. Any object can forge it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** An object that is no array. A revoked Proxy cannot tell, and fails. */
export function isRecord(value: unknown): value is Properties {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return !Array.isArray(value);
  } catch {
    return false;
  }
}
