import { UNREADABLE } from '../../support/field.js';

/** The length of an array, and `undefined` for anything else, or when it cannot be read. */
export function lengthOf(value: unknown): number | undefined {
  try {
    return Array.isArray(value) ? value.length : undefined;
  } catch {
    return undefined;
  }
}

/** An item of a value that has a `lengthOf`. It never throws. */
export function readItem(array: unknown, index: number): unknown {
  try {
    return (array as unknown[])[index]; // only an array has a `lengthOf`
  } catch {
    return UNREADABLE;
  }
}
