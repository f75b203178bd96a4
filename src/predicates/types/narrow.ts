import type { Brand } from './guard.js';
import type { Unnamed } from '../../support/types/tools.js';

export type Primitive = Unnamed<string | number | bigint | boolean | symbol | null | undefined>;

/** `unknown` as a union, so that members can be taken out of it. */
export type Anything = Unnamed<Primitive | object>;

/** No object of another type is one of these. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the boxes themselves are meant
type Boxed = String | Number | Boolean;

/** A run-time check cannot tell a collection from its read-only view. */
export type Readable<T> = T extends unknown[]
  ? unknown[] extends T
    ? readonly unknown[]
    : T
  : T extends Map<unknown, unknown>
    ? Map<unknown, unknown> extends T
      ? ReadonlyMap<unknown, unknown>
      : T
    : T extends Set<unknown>
      ? Set<unknown> extends T
        ? ReadonlySet<unknown>
        : T
      : T;

/** The built-ins that hold what `Value` holds. */
type Holders<Value> =
  Value extends Iterable<infer Item>
    ? Item[] | Set<Item> | (Item extends readonly [infer Key, infer Entry] ? Map<Key, Entry> : never)
    : Value extends ArrayLike<infer Item>
      ? Item[]
      : Value extends PromiseLike<infer Result>
        ? Promise<Result>
        : never;

/** The `T` that may stand behind a wider interface, as `number[]` may behind `Iterable<number>`. */
export type Behind<Value, T> = T extends object ? Extract<Extract<Holders<Value>, Value>, T> : never;

/** The members of `Value` that are a `T`, and the `T` that a wider member may be. */
type Related<Value, T> = Value extends Readable<T> ? Value : T extends Value ? T : Behind<Value, T>;

/** Like `Related`, but two unrelated object types may describe one value, so they are intersected. */
type Shared<Value, T> =
  Value extends Readable<T>
    ? Value
    : T extends Value
      ? T
      : Value extends Primitive
        ? T extends Primitive
          ? Value & T
          : never
        : T extends Primitive | Boxed
          ? never
          : Value & T;

/** Every way in which a `Value` can be a `T`. */
export type Overlap<Value, T> = unknown extends Value
  ? T
  : unknown extends T
    ? Value
    : T extends unknown
      ? Shared<Value, T>
      : never;

/** What an exact guard for `T` leaves of `Value`. As in the compiler, a related member beats an intersection. */
export type Narrow<Value, T> = unknown extends Value
  ? T
  : T extends unknown
    ? [Related<Value, T>] extends [never]
      ? Shared<Value, T>
      : Related<Value, T>
    : never;

type Hidden<Value, T> = Value extends Readable<T> ? never : T extends Value ? never : Behind<Value, T>;

/** `Value` if a `T` may stand behind one of its members. The compiler's own narrowing would drop that member. */
export type Hiding<Value, T> = [Hidden<Value, T>] extends [never] ? never : Value;

/** What an exact guard for `T` leaves of such a value. */
export type Revealed<Value, T> = Extract<Narrow<Value, T>, Hiding<Value, T>>;

/** `null` and `undefined` cannot carry a brand. */
export type Mark<T, Name, Input> = T extends null | undefined ? T : T & Brand<Name, Input>;

/** What a partial guard for `T` leaves of `Value`. */
export type Refine<Value, T, Name> = Extract<Mark<Overlap<Value, T>, Name, Value>, Value>;

type Present = NonNullable<unknown>;

/** A member that only may be a `T` is marked, so that it stays in the other branch as well. */
type Outside<Value, T> =
  Value extends Readable<T>
    ? never
    : [Extract<T, Value> | Behind<Value, T>] extends [never]
      ? Value
      : Value & Brand<'not', Value>;

/** `unknown` and `{}` as unions, so that the other branch keeps what is taken out of them. */
type Members<Value> = Value extends unknown
  ? string | symbol | object extends Value
    ? Extract<Anything, Value>
    : Value
  : never;

/** What is left of `Value` when an exact guard for `T` fails. A guard for `Object` leaves `any` as it is. */
export type Without<Value, T> = Extract<
  0 extends 1 & Value
    ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- a guard for `Object` leaves `any` as it is
      Object
    : [unknown, T] extends [Value, null | undefined]
      ? Exclude<Present | null | undefined, T>
      : Outside<Members<Value>, T>,
  Value
>;
