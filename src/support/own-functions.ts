import { defineHidden, readHidden } from './hidden.js';
import type { AnyFunction } from './types/values.js';

/** A second copy of the package knows this key too. */
const IS_NO_PREDICATE = /* @__PURE__ */ Symbol.for('typekit.noPredicate');

/** Marks a function of the package's own that gives no verdict. Taken for a predicate, it would pass anything. */
export function noPredicate<F extends AnyFunction>(fn: F): F {
  defineHidden(fn, IS_NO_PREDICATE, true);
  return fn;
}

export function isNoPredicate(fn: unknown): boolean {
  return !!readHidden(fn, IS_NO_PREDICATE);
}
