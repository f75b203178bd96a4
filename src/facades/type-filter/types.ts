import type { error } from './handlers/error.js';
import type * as simple from './handlers/simple.js';
import type { CallHandler, FilterOptions, Handler, HandlerFunction, NestedHandlers, Once } from './handlers/types.js';
import type { Covered, EntryValue, HalfTyped, HandlerHints, KeyHints, Refusal, Unmatched } from './key-types.js';
import type { TypeName } from './type-of.js';

type Table<Value, Keys extends PropertyKey, Users> = {
  readonly [Key in Keys]:
    HandlerFunction<EntryValue<Value, Key, Keys, Users>> | Exclude<Handler, HandlerFunction> | undefined;
};

/** A handler that returns what it is given, as `yes` does, has no result type of its own. */
export type EntryResult<Entry, Value> = Entry extends (...args: never) => infer Result
  ? [unknown, Entry, 0 extends 1 & Result ? true : false] extends [Result, <Given>(value: Given) => Given, false]
    ? Value
    : Result
  : unknown;

type EntryResults<Value, Entries, Users> = {
  [Key in keyof Entries]-?: EntryResult<Entries[Key], EntryValue<Value, Key, keyof Entries, Users>>;
}[keyof Entries];

export type TableResult<Value, Entries, Users> =
  | EntryResults<Value, Entries, Users>
  | (Entries extends { readonly other: unknown } ? never : Unmatched<Value, keyof Entries, Users>);

/* eslint-disable @typescript-eslint/no-explicit-any -- an entry declares the further arguments that it wants */

type MatcherTable<Keys extends PropertyKey, Users> = {
  readonly [Key in Keys]: (value: EntryValue<unknown, Key, Keys, Users>, ...rest: any[]) => unknown;
};

type Padded<Entry> = Entry extends (value: never, ...rest: infer Wanted) => unknown
  ? (rest: [] extends Required<Wanted> ? (Wanted extends [] ? any[] : Wanted) : [...Wanted, ...any[]]) => void
  : never;

/** The further arguments that suit every entry. */
type MatcherRest<Entry> = [Padded<Entry>] extends [(rest: infer Wanted extends unknown[]) => void] ? Wanted : never;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** What `typeFilter.matcher` returns. It takes only a value whose type the keys cover. */
export interface Matcher<Keys, Result, Args extends unknown[], Users = TypekitPredicates> {
  <Value>(value: Covered<Value, Keys, Users>, ...rest: Args): Result;
}

type Rest = [options?: FilterOptions | Once | null, ...rest: unknown[]];

/** Dispatches on a value's type. It carries the built-in handlers as properties. */
export interface TypeFilter<Users = TypekitPredicates> extends NestedHandlers, Readonly<typeof simple> {
  /**
   * The value's type name.
   *
   * @example
   * typeFilter(new Map()); // 'class'
   */
  <Keys extends PropertyKey = never>(value?: unknown, handler?: null | HalfTyped<Keys, Users>): TypeName;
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
    table: Entries & Table<Value, Keys, Users> & KeyHints<Keys, Entries, Users> & Refusal<Entries, Users>,
    ...rest: Rest
  ): TableResult<Value, Entries, Users>;
  <Given extends Handler | undefined>(
    value: unknown,
    handler: Given & HandlerHints<Given, Users> & Refusal<Given, Users>,
    ...rest: Rest
  ): unknown;
  /**
   * Reads a table once, and gives a function that calls the entry that `typeFilter` would pick.
   *
   * @example
   * const show = typeFilter.matcher({ string: (text) => text, 'number | nan': (number) => number.toFixed() });
   * show(1.5); // '2'
   */
  readonly matcher: <Keys extends PropertyKey, Entries extends object>(
    table: Entries & MatcherTable<Keys, Users> & KeyHints<Keys, Entries, Users> & Refusal<Entries, Users>,
  ) => Matcher<keyof Entries, EntryResults<unknown, Entries, Users>, MatcherRest<Entries[keyof Entries]>, Users>;
  readonly typeFilter: TypeFilter<Users>;
  readonly call: CallHandler;
  readonly error: typeof error;
}
