import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';
import type { PlatformInstance } from '../types/platform.js';

/**
 * A `FormData` object.
 *
 * @example
 * isFormData(new FormData()); // true
 * isFormData(new Map()); // false
 */
export function isFormData(value: unknown): value is PlatformInstance<'FormData'> {
  return isPlatformInstance(value, 'FormData');
}
declareWord(isFormData, { name: 'formData', isFixed: true });
