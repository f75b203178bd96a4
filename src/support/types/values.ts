import type { Unnamed } from './tools.js';

/** Any class, abstract or not. */
export type Class<T = unknown> = Unnamed<abstract new (...args: never) => T>;

/** A class whose constructor may be private or protected. Only its prototype tells what it makes. */
export type SealedClass<T = unknown> = Unnamed<NewableFunction & { readonly prototype: T }>;

/** A class that values are tested against, and that nobody needs to call. */
export type AnyClass = Unnamed<Class | SealedClass>;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no other type covers both functions and classes
export type AnyFunction = Function;

export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

export interface JsonObject {
  [key: string]: JsonValue;
}

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** An object that counts as one value, and not as its fields: a Date, a Map, a File, a URL and the like. */
export type Instance =
  | Date
  | RegExp
  | AnyFunction
  | { readonly [Symbol.toStringTag]: string }
  | { arrayBuffer(): unknown }
  | { readonly searchParams: { getAll(name: string): unknown } };
