// How the objects of an output are written.
import { holds } from './attempt.js';
import type { Properties } from './properties.js';

/** `object[key] = value`, also where `Object.prototype` has a setter for the key, as for `__proto__`, or is frozen. */
export function writeField(object: Properties, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    const descriptor = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  } else {
    object[key] = value;
  }
}

/** Writes a parsed field. `undefined` is written only where `object`, the input, holds it under that key too. */
export function addField(output: Properties, key: PropertyKey, parsed: unknown, input: unknown, object: object): void {
  const isWritten = parsed !== undefined || (input === undefined && holds(() => Object.hasOwn(object, key)));
  if (isWritten) writeField(output, key, parsed);
}
