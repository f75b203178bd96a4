/** Any class, abstract or not. */
export type Class<T = unknown> = abstract new (...args: never) => T;

/** A class whose constructor may be private or protected. Only its prototype tells what it makes. */
export interface SealedClass<T = unknown> extends NewableFunction {
  readonly prototype: T;
}

/** A class that values are tested against, and that nobody needs to call. */
export type AnyClass = Class | SealedClass;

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
