import type { AnyFunction } from '../../support/types/values.js';

/** `'string'` for `String`, and so on. */
export function primitiveTypeOf(fn: AnyFunction): string | undefined {
  const wrappers: AnyFunction[] = [String, Number, Boolean, BigInt, Symbol];
  return wrappers.includes(fn) ? fn.name.toLowerCase() : undefined;
}
