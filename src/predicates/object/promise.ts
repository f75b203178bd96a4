import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Hiding, Revealed } from '../types/narrow.js';

/** An async function makes the engine's own promises, even where a library has replaced the global. */
const NativePromise = /* @__PURE__ */ (() => (async () => {})().constructor)();

/** A native `Promise`, which may stand behind a wider interface such as `PromiseLike`. */
export function isPromise<Value>(value: Hiding<Value, Promise<unknown>>): value is Revealed<Value, Promise<unknown>>;
/**
 * A native `Promise`.
 *
 * @example
 * isPromise(Promise.resolve()); // true
 * isPromise({ then() {} }); // false
 */
export function isPromise(value: unknown): value is Promise<unknown>;
export function isPromise(value: unknown): boolean {
  return isInstance(value, Promise) || (Promise !== NativePromise && isInstance(value, NativePromise));
}
declareWord(isPromise, { name: 'promise', isFixed: true });
