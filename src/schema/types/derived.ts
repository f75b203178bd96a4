// The types of the derived schemas. Each is applied to the accepted type and to the parsed one.
import type { IsUnion } from '../../support/types/tools.js';
import type { Instance } from '../../support/types/values.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { Flatten } from './fields.js';

type KeysOfAny<T> = T extends unknown ? keyof T : never;

/** The keys of an object of rules, or of the schema of one. */
export type FieldKeys<R> = R extends StandardSchema ? KeysOfAny<InputOf<R>> : keyof R;

/** The keys that are in a list for certain. Of one that was chosen at run time, only one member is. */
export type CertainKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? CertainKeys<Rest, IsUnion<First> extends true ? Found : Found | First>
  : Found;

export type Picked<T, Key> = T extends unknown ? Flatten<Pick<T, Key & keyof T>> : never;

export type Omitted<T, Key> = T extends unknown ? Flatten<Omit<T, Key & PropertyKey>> : never;

export type Extended<T, Key, Added> = T extends unknown ? Flatten<Omit<T, Key & PropertyKey> & Added> : never;

export type AllOptional<T> = { [Key in keyof T]?: T[Key] | undefined } & {};

export type DeepOptional<T> = T extends readonly unknown[] | Instance
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepOptional<T[Key]> | undefined }
    : T;

/** A `Parsed` without the `undefined` that came from its input. One that a transform gives stays. */
export type Present<Parsed, Input> = undefined extends Input ? Exclude<Parsed, undefined> : Parsed;

type FieldOfAny<T, Key> = T extends unknown ? T[Key & keyof T] : never;

export type AllRequired<T, Input> = { [Key in keyof T]-?: Present<T[Key], FieldOfAny<Input, Key>> } & {};
