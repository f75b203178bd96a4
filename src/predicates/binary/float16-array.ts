import { isPlatformInstance } from '../../support/instance.js';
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
