import { isInstance } from '../../support/instance.js';

/** The originals take a boxed string wherever they take a string. Any other value stays as it is. */
export function unboxText<Value>(value: Value): Value | string {
  return isInstance(value, String) ? String(value) : value;
}
