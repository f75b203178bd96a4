import type { WhenKnown } from '../../support/types/tools.js';

/** An intersection or a mapped type as one plain object, which is how an editor then shows it. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type OptionalKeys<T> = { [Key in keyof T]: undefined extends T[Key] ? Key : never }[keyof T];

/** The type of an object of rules: a field that may be `undefined` may be missing. */
export type Fields<T> = WhenKnown<
  OptionalKeys<T>,
  Flatten<
    { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
      [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
    }
  >,
  T
>;

/** Any key may be missing, unless there is no end to them. */
export type RecordOf<Key, Value> = string extends Key
  ? Record<string, Value>
  : [Key, number] extends [number, Key]
    ? Record<number, Value>
    : Partial<Record<Extract<Key, string | number>, Value>>;
