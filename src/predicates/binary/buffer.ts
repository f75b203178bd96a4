import { holds } from '../../support/attempt.js';
import { hasMethod } from '../../support/properties.js';
import { declareWord } from '../../support/word-facts.js';
import type { NodeBuffer } from '../types/platform.js';
import { isUint8Array } from './uint8-array.js';

interface BufferClass {
  isBuffer(value: unknown): boolean;
}

function isBufferClass(Class: unknown): Class is BufferClass {
  return hasMethod(Class, 'isBuffer');
}

/**
 * A `Buffer`, Node's own or a polyfill's.
 *
 * @example
 * isBuffer(Buffer.from('a')); // true
 * isBuffer(new Uint8Array(1)); // false
 */
export function isBuffer(value: unknown): value is NodeBuffer {
  // Each copy of the Buffer class recognises its own instances.
  return isUint8Array(value) && holds(() => isBufferClass(value.constructor) && value.constructor.isBuffer(value));
}
declareWord(isBuffer, { name: 'buffer', isFixed: true });
