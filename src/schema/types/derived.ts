// The types of the derived schemas. Each is applied to the accepted type and to the parsed one. Each is a condition or a
// look-up, which keeps its name while a type is generic: compilers make mistakes in writing out a generic mapped type.
import type { IsUnion, WhenKnown } from '../../support/types/tools.js';
import type { Instance } from '../../support/types/values.js';
import type { CheckWith } from '../../rules/types/check.js';
import type { InputOf, StandardSchema } from '../../rules/types/standard.js';
import type { Flatten } from './fields.js';
import type { Closed, Named, RestOf, WithRest } from './loose.js';
import type { ObjectAlternatives, HasNoTag, KeptTags, Peers, WithTags } from './tags.js';

type KeysOfAny<T> = T extends unknown ? keyof T : never;

/** The keys of an object of rules, or of the schema of one. */
export type FieldKeys<R> = R extends StandardSchema ? KeysOfAny<Closed<InputOf<R>>> : keyof R;

/** The keys that are in a list for certain. Of one that was chosen at run time, only one member is. */
export type CertainKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? CertainKeys<Rest, IsUnion<First> extends true ? Found : Found | First>
  : Found;

export type Picked<T, Key> = [T, Key] extends [unknown, unknown]
  ? T extends unknown
    ? Kept<T, Key & keyof T>
    : never
  : never;

export type Omitted<T, Key> = [T, Key] extends [unknown, unknown]
  ? T extends unknown
    ? Kept<T, Exclude<keyof Named<T>, Key> & keyof T>
    : never
  : never;

export type Extended<T, Key, Added> = T extends unknown ? OneExtended<T, Key, Added> : never;

/** As `Pick`, but without the name of an alias, whose arguments the compiler would go through at every use. */
type Kept<T, Keys extends keyof T> = { [Key in Keys]: T[Key] } & {};

export type OneExtended<T, Key, Added> = Added extends unknown
  ? string extends keyof T
    ? WithRest<Omitted<T, Key> & Added, RestOf<T>>
    : Flatten<Kept<T, Exclude<keyof T, Key>> & Added>
  : never;

/** `Input` is what the rule accepts, where `T` is what it gives. */
export type AllOptional<T, Input = T> = WhenKnown<
  T,
  IsUnion<T> extends true ? OptionalInUnion<T, T, Input> : OptionalFields<T>,
  OptionalFields<T>
>;

type OptionalFields<T> = { [Key in keyof T]?: T[Key] | undefined } & {};

type OptionalInUnion<One, All, Input> = One extends unknown
  ? WithTags<OptionalFields<One>, One, KeptTags<One, All, Input>>
  : never;

export type DeepOptional<T, Input = T> =
  HasNoTag<ObjectAlternatives<T>> | HasNoTag<ObjectAlternatives<Input>> extends true
  ? T
  : DeepInUnion<T, ObjectAlternatives<T>, ObjectAlternatives<Input>>;

type DeepInUnion<One, All, Input> = One extends readonly unknown[] | Instance
  ? One
  : One extends object
    ? DeepObject<One, Input, KeptTags<One, All, Input>>
    : One;

/** A loose object's index signature holds the types of its rest and its fields, which are no union of alternatives. */
type DeepObject<One, Input, Tags> = keyof One extends keyof Closed<One>
  ? DeepFields<One, Input, Tags>
  : WithRest<DeepFields<Named<One>, Input, Tags>, EachDeepOptional<RestOf<One>>>;

type EachDeepOptional<T> = T extends unknown ? DeepOptional<T> : never;

type DeepFields<One, Input, Tags> = WithTags<
  { [Key in keyof One]?: DeepOptional<One[Key], FieldOfAny<Peers<Input, One, Tags>, Key>> | undefined },
  One,
  Tags
>;

/** A `Parsed` without the `undefined` that came from its input. One that a transform gives stays. */
export type Present<Parsed, Input> = undefined extends Input ? Exclude<Parsed, undefined> : Parsed;

type FieldOfAny<T, Key> = T extends unknown ? T[Key & keyof T] : never;

export type AllRequired<T, Input> = T extends unknown
  ? { [Key in keyof T]-?: string extends Key ? T[Key] : Present<T[Key], FieldOfAny<Input, Key>> }
  : never;

/** A field's type does not tell whether its rule takes each `null` or `undefined` in it, so such a check is no guard. */
type FieldCheck<Input, Output> = CheckWith<
  Input,
  Output,
  [Extract<null | undefined, Input>] extends [never] ? true : false
>;

export type FieldChecks<Input, Output> = [Input] extends [unknown]
  ? { [Key in keyof Required<Input>]: FieldCheck<Input[Key], Output[Key & keyof Output]> }
  : never;
