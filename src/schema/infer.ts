import type { Anything, Overlap } from '../predicates/types/narrow.js';
import type { Class } from '../predicates/types/values.js';
import type { BooleanCheck, Check, StandardProps } from '../rules/types/check.js';
import type { CanNarrow, LowerOf, Parse, UpperOf } from '../registry/types/expression.js';
import type { Accepted } from '../rules/types/signature.js';
import type { Words } from '../registry/types/words.js';

/** An expression, a predicate, a class, another check, or an object of rules. */
export type RuleSource =
  | string
  | ((value: unknown) => unknown)
  | Class
  // With their call signatures, these two would leave an inline predicate's parameter without a type.
  | Pick<BigIntConstructor, 'asIntN'>
  | Pick<SymbolConstructor, 'keyFor'>
  | { readonly [key: string]: RuleSource };

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** A field that may be `undefined` may be missing. */
type WithOptionalKeys<T> = Flatten<
  { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
    [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
  }
>;

type InferClass<C, Instance> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends ArrayConstructor
        ? unknown[]
        : Instance;

/** The type of the values that a rule accepts. */
export type InferRule<R, Users> = R extends string
  ? UpperOf<Parse<R, Words<Users>>>
  : R extends { readonly '~standard': StandardProps<infer T> }
    ? T
    : R extends BigIntConstructor
      ? bigint
      : R extends SymbolConstructor
        ? symbol
        : R extends Class<infer Instance>
          ? InferClass<R, Instance>
          : R extends (value: unknown) => unknown
            ? Accepted<R>
            : string extends keyof R
              ? object
              : WithOptionalKeys<{ -readonly [Key in keyof R]: InferRule<R[Key], Users> }>;

/** Which of `null` and `undefined` a rule accepts for certain. */
export type CertainNil<R, Users> = Extract<
  R extends string ? LowerOf<Parse<R, Words<Users>>> : Accepted<R>,
  null | undefined
>;

/** A guard where one can describe both branches. */
export type CheckFor<T, Nil> = CanNarrow<T, Nil> extends true ? Check<T> : BooleanCheck<T>;

export type InferAll<Rules, Users, T = unknown> = Rules extends readonly [infer First, ...infer Rest]
  ? InferAll<Rest, Users, Overlap<T, InferRule<First, Users>>>
  : T;

export type CertainNilOfAll<Rules, Users> = Rules extends readonly [infer First, ...infer Rest]
  ? CertainNil<First, Users> & CertainNilOfAll<Rest, Users>
  : Rules extends readonly []
    ? Anything
    : never;

/** Any key may be missing, unless there is no end to them. */
export type InferRecord<Key, Value> = string extends Key
  ? Record<string, Value>
  : Partial<Record<Extract<Key, string>, Value>>;
