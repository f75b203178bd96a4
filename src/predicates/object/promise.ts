import { isInstance } from '../support/instance.js';
import type { AnyFunction } from '../types/values.js';

/** An async function makes the engine's own promises, even where a library has replaced the global. */
const NativePromise = /* @__PURE__ */ (() => (async () => {})().constructor as AnyFunction)(); // declared as Function

/**
 * A native `Promise`.
 *
 * @example
 * isPromise(Promise.resolve()); // true
 * isPromise({ then() {} }); // false
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isInstance(value, Promise) || (Promise !== NativePromise && isInstance(value, NativePromise));
}
