import { isInstance } from '../support/instance.js';

/**
 * A native `Promise`.
 *
 * @example
 * isPromise(Promise.resolve()); // true
 * isPromise({ then() {} }); // false
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isInstance(value, Promise);
}
