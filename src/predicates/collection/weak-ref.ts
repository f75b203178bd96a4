import { isPlatformInstance } from '../../support/instance.js';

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
