import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `File`.
 *
 * @example
 * isFile(new File([], 'a.txt')); // true
 * isFile(new Blob([])); // false
 */
export function isFile(value: unknown): value is PlatformInstance<'File'> {
  return isPlatformInstance(value, 'File');
}
declareWord(isFile, { name: 'file', isFixed: true });
