import type { Refine } from './narrow.js';

/** A guard that accepts only some values of `T`: when it fails, the value may still be a `T`. */
export interface PartialGuard<T, Name = 'checked'> {
  <Value>(value: Value): value is Refine<Value, T, Name>;
}
