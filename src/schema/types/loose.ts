// A loose object's type has an index signature, which hides its fields from `keyof`, and so from `Pick` and `Omit`.
import type { Flatten } from './fields.js';

/** The fields of an object, without its index signature. */
export type Named<T> = T extends unknown
  ? string extends keyof T
    ? Flatten<{ [Key in keyof T as string extends Key ? never : Key]: T[Key] }>
    : T
  : never;

/** The same, but an object that names no field stays as it is: its type may have been written wider than its rule. */
export type Closed<T> = T extends unknown
  ? string extends keyof T
    ? [keyof Named<T>] extends [never]
      ? T
      : Named<T>
    : T
  : never;

/** The type of an object's index signature, if it has one. */
export type RestOf<T> = string extends keyof T ? T[string & keyof T] : never;

/** An object with these fields and any other keys. An index signature must cover the fields too. */
export type WithRest<T, Rest> = Flatten<T & Record<string, Rest | T[keyof T]>>;

/** The items of a tuple, without its rest. */
type OwnItems<T extends readonly unknown[]> = number extends T['length']
  ? T extends readonly [infer First, ...infer Later]
    ? [First, ...OwnItems<Later>]
    : '0' extends keyof T
      ? T extends readonly [unknown?, ...infer Later]
        ? [T[0]?, ...OwnItems<Later>]
        : T
      : []
  : T;

/** An object with any other keys, or a tuple with any further items. `Rest` replaces a rest that it had. */
export type Loosened<T, Rest> = T extends readonly unknown[] ? [...OwnItems<T>, ...Rest[]] : WithRest<Named<T>, Rest>;
