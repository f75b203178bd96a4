import { isInstance } from '../../support/instance.js';
import { prototypeOf } from '../../support/prototypes.js';
import type { AnyFunction, TypedArray } from '../../support/types/values.js';
import { declareWord } from '../../support/word-facts.js';

// The base class of the typed arrays has no global name.
const TypedArrayClass = /* @__PURE__ */ prototypeOf(Int8Array) as AnyFunction;

/**
 * A typed array of any kind.
 *
 * @example
 * isTypedArray(new BigInt64Array(1)); // true
 * isTypedArray(new DataView(new ArrayBuffer(1))); // false
 */
export function isTypedArray(value: unknown): value is TypedArray {
  return isInstance(value, TypedArrayClass);
}
declareWord(isTypedArray, { name: 'typedArray', isFixed: true });
