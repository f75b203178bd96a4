/* eslint-disable @typescript-eslint/no-explicit-any -- what flows through a list, and through shared options, has no type that can be known */
import type { Brand } from '../../predicates/types/guard.js';
import type { Overlap, Readable } from '../../predicates/types/narrow.js';
import type { Candidates, LowerOf, Parse } from '../../registry/types/expression.js';
import type { Words } from '../../registry/types/words.js';
import type { error } from './handlers/error.js';
import type * as simple from './handlers/simple.js';
import type { TypeName } from './type-of.js';

/** Under `once`, a list returns its first result that is truthy, or that this function accepts. */
export type Once = boolean | ((result: any) => unknown);

/** What a caller may pass as options. Handlers share the object, and may keep their own state on it. */
export interface FilterOptions {
  type?: string;
  className?: string;
  once?: Once;
  rootHandler?: unknown;
  [key: string]: any;
}

/** The options as a handler sees them. */
export interface HandlerOptions extends FilterOptions {
  type: string;
  className: string;
}

export type HandlerFunction<Value = any, Result = unknown> = (
  value: Value,
  options: HandlerOptions,
  ...rest: any[]
) => Result;

/** A function, a list of handlers or a table of handlers. */
export type Handler = HandlerFunction | readonly Handler[] | { readonly [key: string]: Handler | undefined };

export type ErrorData = Readonly<
  Record<string, HandlerFunction | string | number | bigint | boolean | symbol | object | null | undefined>
>;

export interface CallHandler {
  (value: unknown): unknown;
  readonly args: (...args: unknown[]) => (value: unknown) => unknown;
}

export interface NestedHandlers {
  /** Sends the value through the root handler again. */
  readonly recheck: (value: unknown, options: HandlerOptions, ...rest: unknown[]) => unknown;
  /** The list `[call, recheck]`. `callRecheck.args(…)` is the same with arguments. */
  readonly callRecheck: readonly Handler[] & { readonly args: (...args: unknown[]) => readonly Handler[] };
  /** A handler that sends each item of an array through `handler`, with options of its own. */
  readonly map: (handler: Handler) => (value: unknown, options?: HandlerOptions, ...rest: unknown[]) => unknown[];
  /** Takes its value for a handler, and returns a function that sends values through it. */
  readonly handler: (
    handler: unknown,
    options?: HandlerOptions,
    ...rest: unknown[]
  ) => (value?: unknown, ...rest: unknown[]) => unknown;
}

/** The type names that differ from the catalog's words. */
interface Dialect {
  object: (value: unknown) => value is object & Record<PropertyKey, unknown> & Brand<'object'>;
  class: (value: unknown) => value is object & Brand<'class'>;
}

type ParseKey<Key, Users> = Parse<Key, Words<Users, Dialect>>;

/** Classes are matched by name, yet a global class's name gives that class. */
type ValueFor<Value, Key, Users> = Key extends keyof typeof globalThis & Capitalize<string>
  ? (typeof globalThis)[Key] extends { prototype: infer Instance }
    ? Overlap<Value, Instance & object>
    : Value
  : Candidates<Value, ParseKey<Key, Users>>;

/** The values that may match none of the keys. */
type Unmatched<Value, Keys, Users> = Exclude<
  Value,
  Readable<Keys extends unknown ? LowerOf<ParseKey<Keys, Users>> : never>
>;

type EntryValue<Value, Key, Keys, Users> = Key extends 'other'
  ? Unmatched<Value, Keys, Users>
  : ValueFor<Value, Key, Users>;

type Table<Value, Keys extends PropertyKey, Users> = {
  readonly [Key in Keys]:
    HandlerFunction<EntryValue<Value, Key, Keys, Users>> | Exclude<Handler, HandlerFunction> | undefined;
};

/** A handler that returns what it is given, as `yes` does, has no result type of its own. */
type EntryResult<Entry, Value> = Entry extends (...args: never) => infer Result
  ? [unknown, Entry, 0 extends 1 & Result ? true : false] extends [Result, typeof simple.yes, false]
    ? Value
    : Result
  : unknown;

type TableResult<Value, Entries, Users> =
  | { [Key in keyof Entries]-?: EntryResult<Entries[Key], EntryValue<Value, Key, keyof Entries, Users>> }[keyof Entries]
  | (Entries extends { readonly other: unknown } ? never : Unmatched<Value, keyof Entries, Users>);

type Rest = [options?: FilterOptions | Once | null, ...rest: unknown[]];

/** Dispatches on a value's type. It carries the built-in handlers as properties. */
export interface TypeFilter<Users = TypekitPredicates> extends NestedHandlers, Readonly<typeof simple> {
  /**
   * The value's type name.
   *
   * @example
   * typeFilter(new Map()); // 'class'
   */
  (value?: unknown, handler?: null): TypeName;
  /**
   * Calls the handler with the value and the options.
   *
   * @example
   * typeFilter(1, (value, { type }) => `${value}: ${type}`); // '1: number'
   */
  <Value, Result>(value: Value, handler: HandlerFunction<Value, Result>, ...rest: Rest): Result;
  /**
   * Gives each handler the result of the one before it.
   *
   * @example
   * typeFilter(2, [(value) => value * value, (value) => value + 1]); // 5
   */
  (value: unknown, list: readonly Handler[], ...rest: Rest): unknown;
  /**
   * Calls the handler of the value's class name, else of the first key that matches, else `other`.
   *
   * @example
   * typeFilter(3, { 'positive integer': (count) => count + 1, other: () => 0 }); // 4
   */
  <Value, Keys extends PropertyKey, Entries extends object>(
    value: Value,
    table: Entries & Table<Value, Keys, Users>,
    ...rest: Rest
  ): TableResult<Value, Entries, Users>;
  (value: unknown, handler: Handler | undefined, ...rest: Rest): unknown;
  readonly typeFilter: TypeFilter<Users>;
  readonly matcher: (table: Readonly<Record<string, (...args: any[]) => unknown>>) => (...args: unknown[]) => unknown;
  readonly call: CallHandler;
  readonly error: typeof error;
}
