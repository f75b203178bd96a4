import { isArray } from '../collection/array.js';
import { attempt } from '../../support/attempt.js';

/** The length of an array. Anything else has NaN, which fails every comparison. */
export function arrayLength(value: unknown): number {
  return isArray(value) ? (attempt(() => +value.length) ?? NaN) : NaN;
}

/** Whether a string has at least `count` code points. A lone surrogate counts as one. */
export function hasCodePoints(text: string, count: number): boolean {
  // A code point takes one unit or two, so `length` mostly decides.
  if (text.length < count) return false;
  if (text.length >= 2 * count - 1) return true;
  let index = 0;
  for (let seen = 0; seen < count; seen++) {
    const codePoint = text.codePointAt(index);
    if (codePoint === undefined) return false;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return true;
}
