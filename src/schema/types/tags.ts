// Which fields of a union stay required in `partial` and `deepPartial`, as `derived/partial-union.ts` finds at run time.
import type { IsUnion } from '../../support/types/tools.js';
import type { Instance } from '../../support/types/values.js';
import type { Flatten } from './fields.js';
import type { Named } from './loose.js';

/** The members of a union that may come from objects of rules. */
export type ObjectAlternatives<T> = Exclude<Extract<T, object>, readonly unknown[] | Instance>;

type IsLiteral<Value> = Value extends string | number | bigint
  ? Record<never, never> extends Record<`${Value}`, unknown>
    ? false
    : true
  : Value extends boolean | null | undefined
    ? true
    : false;

/** `'boolean'` is no `oneOf`, though its type is a union of two literals. */
type HasLiterals<All, Key> = All extends unknown
  ? boolean extends All[Key & keyof All]
    ? false
    : IsLiteral<All[Key & keyof All]>
  : never;

/** `undefined` makes no difference, as it may stand for a default. */
type Differs<One, Key, Literals> = One extends unknown
  ? [Literals] extends [One[Key & keyof One] | undefined]
    ? false
    : true
  : never;

type DifferingLiterals<All, Key = keyof Named<All>> = Key extends keyof All
  ? false extends HasLiterals<All, Key>
    ? never
    : true extends Differs<All, Key, All[Key]>
      ? Key
      : never
  : never;

/** A transform may give literals where the rule has none, so the alternatives' `Input` must have the same tags. */
type Tags<All, Input> = IsUnion<All> | IsUnion<Input> extends true
  ? DifferingLiterals<All> & DifferingLiterals<Input>
  : never;

/** The alternatives that have the same literals as `One` under these keys. */
export type Peers<All, One, Keys> = Extract<All, { [Key in Keys & keyof One]?: One[Key] | undefined }>;

/** The union's tags, and those that tell `One` from the alternatives with which it shares them. */
export type KeptTags<One, All, Input, Shared = Tags<All, Input>> =
  Shared | Tags<Peers<All, One, Shared>, Peers<Input, One, Shared>>;

/** Whether these are several objects of rules that are sure to have no tag. A field of any type that they share may be one. */
export type HasNoTag<All> = [IsUnion<All>, All, keyof All] extends [true, Record<PropertyKey, unknown>, never]
  ? true
  : false;

/** `Optional`, in which these keys are as they are in `One`. */
export type WithTags<Optional, One, Keys> = [Keys] extends [never]
  ? Optional
  : Flatten<Pick<One, Keys & keyof One> & { [Key in keyof Optional as Key extends Keys ? never : Key]: Optional[Key] }>;
