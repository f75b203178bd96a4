import { isPlatformInstance } from '../../support/instance.js';
import { declareWord } from '../../support/word-facts.js';

/**
 * A `WeakRef`.
 *
 * @example
 * isWeakRef(new WeakRef({})); // true
 * isWeakRef({ deref() {} }); // false
 */
export function isWeakRef(value: unknown): value is WeakRef<object> {
  return isPlatformInstance(value, 'WeakRef');
}
declareWord(isWeakRef, { name: 'weakRef', isFixed: true });
