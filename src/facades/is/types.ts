import type { isArray, isBoolean, isNull, isPlainObject, isString, isUndefined } from '../../predicates/one-value.js';
import type { Refine } from '../../predicates/types/narrow.js';
import type { Unnamed } from '../../support/types/tools.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { Fluent } from '../shared/types/fluent.js';
import type { Tables } from '../shared/types/tables.js';
import type { Words } from '../../registry/types/words.js';

export interface IsOptions {
  /** Also accept a string that spells such a value. Arrays and objects are spelled in JSON5. */
  readonly string?: boolean;
  /** `false` refuses an empty string, array or object. */
  readonly empty?: boolean;
  /** Compare without coercion. */
  readonly strict?: boolean;
  /** `'own'` leaves inherited keys out. */
  readonly mode?: 'all' | 'own';
}

/** The types that pass whatever they hold, and that no string spells. */
interface ExactTypes {
  string: string;
  function: AnyFunction;
  symbol: symbol;
  regexp: RegExp;
}

/** The types that a string can spell. */
interface SpelledTypes {
  number: number;
  boolean: boolean;
  array: unknown[];
  object: object;
  null: null;
  undefined: undefined;
}

/** The keys as a plain union. `keyof` would show the interface's name. */
type KeysOf<T> = { [Key in keyof T]: Key }[keyof T];

export type SpecificType = Unnamed<KeysOf<ExactTypes> | KeysOf<SpelledTypes>>;

interface TypeofTypes {
  bigint: bigint;
  boolean: boolean;
  function: AnyFunction;
  number: number;
  string: string;
  symbol: symbol;
  undefined: undefined;
}

type Representation = `[object ${string}]`;

/** The words that only `is` has, or that it defines in its own way. */
interface IsDialect {
  string: typeof isString;
  boolean: typeof isBoolean;
  null: typeof isNull;
  undefined: typeof isUndefined;
  array: typeof isArray;
  object: typeof isPlainObject;
  /** Any number, `NaN` included. */
  number: (value: unknown) => value is number;
  /** A value that does not convert to a number. */
  nan: (value: unknown) => boolean;
  /** An empty string, array or object. Anything else is a `TypeError`. */
  empty: (value: unknown) => boolean;
  /** A part of a string, an item of an array, or a key of an object. */
  in: (value: unknown, container: unknown, options?: IsOptions) => boolean;
  /** Equal to any of the values, by `==` unless `strict` is set. */
  eq: (value: unknown, values: readonly unknown[], options?: IsOptions) => boolean;
  /** Of the given type. */
  oftype: (value: unknown, expected: SpecificType, options?: IsOptions) => boolean;
  /** With the given result from `Object.prototype.toString`. */
  representation: (value: unknown, expected: Representation) => boolean;
}

type WordWithOptions = 'string' | 'number' | 'boolean' | 'null' | 'undefined' | 'array' | 'object' | 'nan' | 'empty';

/** Options change what a word accepts, so a call that has them narrows nothing. */
type OptionMethods<Result> = Readonly<Record<WordWithOptions, (options: IsOptions) => Result>>;

interface WrapperMembers<Value> extends OptionMethods<boolean> {
  readonly not: OptionMethods<boolean>;
  readonly assert: OptionMethods<Value> & { readonly not: OptionMethods<Value> };
  readonly representation: () => Representation;
}

/** A value wrapped by `is`. */
export type IsWrapper<Value, Users = TypekitPredicates> = Fluent<Value, Words<Users, IsDialect>> &
  WrapperMembers<Value>;

type One<Name, All = Name> = Name extends unknown ? ([All] extends [Name] ? Name : never) : never;

interface IsCall<Users> {
  /**
   * Wraps a value, with a method for each word.
   *
   * @example
   * is('[1]').array({ string: true }); // true
   */
  <Value = undefined>(actual?: Value): IsWrapper<Value, Users>;
  new <Value = undefined>(actual?: Value): IsWrapper<Value, Users>;
  readonly prototype: IsWrapper<unknown, Users>;
  /** Adds methods to the wrapper. In each, `this` is the wrapper. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original's plugins use `this.actual` unchecked
  extend(plugins: Record<string, (this: IsWrapper<any, Users>, ...params: never[]) => unknown>): void;
  /**
   * The value's type, or the type that it spells if it is a string. With a type given, whether it is that.
   *
   * @example
   * is.type('{ a: 1 }'); // 'object'
   * is.type('2', 'number'); // true
   */
  type(value: unknown, options?: IsOptions): SpecificType | 'unknown';
  type(value: unknown, expected: undefined, options?: IsOptions): SpecificType | 'unknown';
  type<Name extends keyof ExactTypes>(
    value: unknown,
    expected: Name & One<Name>,
    options?: IsOptions,
  ): value is ExactTypes[Name];
  type<Value, Name extends keyof SpelledTypes>(
    value: Value,
    expected: Name & One<Name>,
    options: { readonly string: false },
  ): value is Refine<Value, SpelledTypes[Name], Name>;
  type<Value, Name extends keyof SpelledTypes>(
    value: Value,
    expected: Name & One<Name>,
    options?: IsOptions,
  ): value is Refine<Value, SpelledTypes[Name] | string, Name>;
  type(value: unknown, expected: SpecificType, options?: IsOptions): boolean;
  /**
   * Whether `typeof` gives the expected name.
   *
   * @example
   * is.typeOf(null, 'object'); // true
   */
  typeOf<Name extends keyof TypeofTypes>(value: unknown, expected: Name & One<Name>): value is TypeofTypes[Name];
  typeOf<Value>(value: Value, expected: 'object'): value is Refine<Value, object | null, 'typeOf'>;
  typeOf(value: unknown, expected: keyof TypeofTypes | 'object'): boolean;
  /** The result of `Object.prototype.toString`. */
  readonly representation: (value: unknown) => Representation;
}

/** Checks a value fluently, and knows stringified values. */
export type Is<Users = TypekitPredicates> = IsCall<Users> &
  Tables<Words<Users, IsDialect>, Record<WordWithOptions, IsOptions>>;
