import { attempt } from '../../support/attempt.js';
import { isKeyedObject } from '../../support/keyed.js';

/** The own enumerable string keys of an object whose content is in its keys, and `undefined` for any other value. */
export function keysOf(value: unknown): string[] | undefined {
  return isKeyedObject(value) ? attempt(() => Object.keys(value)) : undefined;
}
