import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `URLSearchParams` object.
 *
 * @example
 * isUrlSearchParams(new URLSearchParams('a=1')); // true
 * isUrlSearchParams('a=1'); // false
 */
export function isUrlSearchParams(value: unknown): value is PlatformInstance<'URLSearchParams'> {
  return isPlatformInstance(value, 'URLSearchParams');
}
declareWord(isUrlSearchParams, { name: 'urlSearchParams', isFixed: true });
