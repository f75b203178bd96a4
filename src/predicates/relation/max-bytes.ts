import { isArrayBuffer } from '../binary/array-buffer.js';
import { isSharedArrayBuffer } from '../binary/shared-array-buffer.js';
import { isBlob } from '../platform/blob.js';
import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import { requireCount } from '../shared/count.js';
import type { Refine } from '../types/narrow.js';

/** Counts the bytes of binary data. Anything else has NaN, which fails every comparison. */
function bytesOf(value: unknown): number {
  if (ArrayBuffer.isView(value) || isArrayBuffer(value) || isSharedArrayBuffer(value)) return value.byteLength;
  return isBlob(value) ? (value as object as { size: number }).size : NaN; // the source has no platform's types
}

/**
 * A file, a Blob, an ArrayBuffer or a view of one, such as a Buffer, of at most `max` bytes.
 *
 * @example
 * isMaxBytes(new Blob(['abc']), 3); // true
 * isMaxBytes(new Uint16Array(2), 3); // false
 */
export function isMaxBytes<Value>(value: Value, max: number): value is Refine<Value, object, 'maxBytes'> {
  requireCount('maxBytes: the size', max);
  return holds(() => bytesOf(value) <= max);
}
declareWord(isMaxBytes, { name: 'maxBytes' });
