import { isInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

/**
 * An `ArrayBuffer`.
 *
 * @example
 * isArrayBuffer(new ArrayBuffer(1)); // true
 * isArrayBuffer(new Uint8Array(1)); // false
 */
export function isArrayBuffer(value: unknown): value is ArrayBuffer & Brand<'arrayBuffer'> {
  return isInstance(value, ArrayBuffer);
}
declareWord(isArrayBuffer, { name: 'arrayBuffer', isFixed: true });
