import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `Float16Array`, where the platform has it.
 *
 * @example
 * isFloat16Array(new Float32Array(1)); // false
 */
export function isFloat16Array(value: unknown): value is PlatformInstance<'Float16Array'> {
  return isPlatformInstance(value, 'Float16Array');
}
declareWord(isFloat16Array, { name: 'float16Array', isFixed: true });
