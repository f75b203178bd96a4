// The types of the derived schemas. Each is applied to the accepted type and to the parsed one.
import type { IsUnion } from '../../support/types/tools.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { Flatten } from './fields.js';

/** The keys of an object of rules, or of the schema of one. */
export type FieldKeys<R> = R extends StandardSchema ? keyof InputOf<R> : keyof R;

/** The keys that are in a list for certain. Of one that was chosen at run time, only one member is. */
export type CertainKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? CertainKeys<Rest, IsUnion<First> extends true ? Found : Found | First>
  : Found;

export type Picked<T, Key> = Flatten<Pick<T, Key & keyof T>>;

export type Omitted<T, Key> = Flatten<Omit<T, Key & PropertyKey>>;

export type Extended<T, Key, Added> = Flatten<Omit<T, Key & PropertyKey> & Added>;

export type AllOptional<T> = { [Key in keyof T]?: T[Key] | undefined } & {};

/** A `Parsed` without the `undefined` that came from its input. One that a transform gives stays. */
export type Present<Parsed, Input> = undefined extends Input ? Exclude<Parsed, undefined> : Parsed;

export type AllRequired<T, Input> = { [Key in keyof T]-?: Present<T[Key], Input[Key & keyof Input]> } & {};
