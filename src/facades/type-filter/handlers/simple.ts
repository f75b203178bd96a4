import type { HandlerOptions } from './types.js';

/** Returns the value. */
export function yes<Value>(value: Value): Value {
  return value;
}

/** Returns `undefined`. */
export const no: (value?: unknown) => undefined = () => undefined;

/** Returns `true`. */
export const on: (value?: unknown) => true = () => true;

/** Returns `false`. */
export const off: (value?: unknown) => false = () => false;

/** Returns the value's type name. */
export function type(_value: unknown, options: HandlerOptions): string {
  return options.type;
}

/** Returns the name of the value's class, or its type name when it has none. */
export function typeClass(_value: unknown, options: HandlerOptions): string {
  return options.className || options.type;
}
