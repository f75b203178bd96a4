import type { WhenKnown } from '../../support/types/tools.js';

/** An intersection or a mapped type as one plain object, which is how an editor then shows it. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** Under each key of a required field, that key. */
type RequiredKeyAt<T> = { [Key in keyof T]-?: undefined extends T[Key] ? never : Key } & {};

/**
 * The required keys of `T` and then the optional ones, each in their order. The first half looks its keys up, so that
 * only the second leads an editor to a field, and each field has one definition.
 */
type Layout<T, KeyAt extends Record<keyof T, keyof T>> = { [Key in keyof T as KeyAt[Key]]: unknown } & {
  [Key in keyof T]?: unknown;
};

/** This has `T` as its only parameter, because the compiler goes through them all at every use of the result. */
type WithOptional<T> = { [Key in keyof Layout<T, RequiredKeyAt<T>>]: T[Key] } & {};

type Requiring<T, Keys> = WhenKnown<Keys, keyof T extends Keys ? T : WithOptional<T>, T>;

/** The type of an object of rules: a field that may be `undefined` may be missing. */
export type Fields<T> = Requiring<T, RequiredKeyAt<T>[keyof T]>;

/** Any key may be missing, unless there is no end to them. */
export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : [Key, number] extends [number, Key]
    ? Record<number, Value>
    : Partial<Record<Extract<Key, string | number>, Value>>;
