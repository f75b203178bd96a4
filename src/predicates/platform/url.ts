import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `URL` object.
 *
 * @example
 * isURL(new URL('https://example.com')); // true
 * isURL('https://example.com'); // false
 */
export function isURL(value: unknown): value is PlatformInstance<'URL'> {
  return isPlatformInstance(value, 'URL');
}
declareWord(isURL, { name: 'url', isFixed: true, type: 'url' });
