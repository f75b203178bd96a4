import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `Blob`, a `File` included.
 *
 * @example
 * isBlob(new Blob([])); // true
 * isBlob(new ArrayBuffer(1)); // false
 */
export function isBlob(value: unknown): value is PlatformInstance<'Blob'> {
  return isPlatformInstance(value, 'Blob');
}
declareWord(isBlob, { name: 'blob', isFixed: true });
