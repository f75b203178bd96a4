import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `SharedArrayBuffer`.
 *
 * @example
 * isSharedArrayBuffer(new SharedArrayBuffer(1)); // true
 * isSharedArrayBuffer(new ArrayBuffer(1)); // false
 */
export function isSharedArrayBuffer(value: unknown): value is SharedArrayBuffer {
  return isPlatformInstance(value, 'SharedArrayBuffer');
}
declareWord(isSharedArrayBuffer, { name: 'sharedArrayBuffer', isFixed: true });
