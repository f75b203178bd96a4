/* eslint-disable @typescript-eslint/no-wrapper-object-types -- isit's words accept boxed values */
import type { isArguments, isBoolean, isPlainObject, isTypedArray, isUndefined } from '../../predicates/one-value.js';
import type { PartialGuard } from '../../predicates/types/guard.js';
import type { Refine } from '../../predicates/types/narrow.js';
import type { AnyFunction, Class } from '../../predicates/types/values.js';
import type { Matched, Narrowing } from '../../registry/types/expression.js';
import type { Compiled } from '../../registry/types/registry.js';
import type { Predicate } from '../../registry/types/signature.js';
import type { Tables } from '../../registry/types/tables.js';
import type { UserWords, Words } from '../../registry/types/words.js';

type Numeric<Word> = PartialGuard<number | string | Number | String, Word>;
type Boolish<Word> = PartialGuard<boolean | string | Boolean | String, Word>;
type Unnarrowed = (value: unknown) => boolean;

/** The words that only isit has, or that it defines in its own way. */
export interface IsitDialect {
  args: typeof isArguments;
  bool: typeof isBoolean;
  undef: typeof isUndefined;
  plain: typeof isPlainObject;
  typedarray: typeof isTypedArray;
  /** A primitive other than `null` and `undefined`. */
  scalar: (value: unknown) => value is string | number | bigint | boolean | symbol;
  /** An object or a function. */
  objectbased: (value: unknown) => value is object;
  /** A Map, a Set, a WeakMap or a WeakSet. */
  collection: PartialGuard<
    Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object>,
    'collection'
  >;
  /** A generator function, async or not. */
  generator: PartialGuard<AnyFunction, 'generator'>;
  /** A string, boxed or not. */
  stringish: (value: unknown) => value is string | String;
  /** A number other than `NaN`, boxed or not. */
  numberish: PartialGuard<number | Number, 'numberish'>;
  /** `NaN`, boxed or not. */
  nan: PartialGuard<number | Number, 'nan'>;
  /** A number other than `NaN`, or a string that converts to one. Either may be boxed. */
  numeric: Numeric<'numeric'>;
  /** A numeric value without a fraction. */
  integer: Numeric<'integer'>;
  /** A numeric value without a fraction. */
  int: Numeric<'integer'>;
  /** A finite numeric value with a fraction. */
  float: Numeric<'float'>;
  /** A numeric value other than the infinities. */
  finite: Numeric<'finite'>;
  /** A numeric value that is infinite. */
  infinity: Numeric<'infinity'>;
  /** A numeric value with a plus sign, `0` included. */
  positive: Numeric<'positive'>;
  /** A numeric value with a minus sign, `-0` included. */
  negative: Numeric<'negative'>;
  /** A boolean, or a string that spells one in any letter case. Either may be boxed. */
  boolish: Boolish<'boolish'>;
  /** A boolish value that means `true`. */
  true: Boolish<'true'>;
  /** A boolish value that means `false`. */
  false: Boolish<'false'>;
  /** A truthy value that does not mean `false`. */
  truthy: PartialGuard<string | number | bigint | true | symbol | object, 'truthy'>;
  /** A falsy value, or one that means `false`. */
  falsey: Unnarrowed;
  /** Nil, `NaN`, a plain object without keys, or a value whose `length` or `size` is 0. */
  empty: Unnarrowed;
  /** An empty value, or a string of white space. */
  blank: Unnarrowed;
}

interface IsA {
  /**
   * Whether the value is an instance of a class, given as itself or by name, or of any of several.
   *
   * @example
   * isit.a('date', new Date()); // true
   */
  <T extends object, Value>(type: Class<T>, value: Value): value is Refine<Value, T, 'a'>;
  (classes: string | Class | readonly (string | Class)[], value: unknown): boolean;
}

interface IsitCall<Users, Dialect> {
  /**
   * The expression as a function of one value.
   *
   * @example
   * [1, 'a', ''].filter(isit('non-empty string')); // ['a']
   */
  <Expression extends string>(expression: Expression): Compiled<Expression, Users, Dialect>;
  (tests: readonly string[]): (value: unknown) => boolean;
  /**
   * Whether the value passes the expression.
   *
   * @example
   * isit('positive integer | nil', 5); // true
   */
  <Expression extends string, Value>(
    expression: Expression & Narrowing<Expression, Words<Users, Dialect>>,
    value: Value,
  ): value is Matched<Value, Expression, Words<Users, Dialect>>;
  (tests: string | readonly string[], value: unknown): boolean;
  readonly a: IsA;
  readonly an: IsA;
}

/** Checks a value against a string of words. */
export type Isit<Users = TypekitPredicates, Dialect = IsitDialect> = IsitCall<Users, Dialect> &
  Tables<Words<Users, Dialect>>;

/** An override changes the tests that are built on it, so after one, isit's own words promise no type. */
type Extended<Tests> = UserWords<Tests> &
  ([keyof Tests & BuiltOn] extends [never]
    ? Omit<IsitDialect, keyof Tests>
    : Record<Exclude<keyof IsitDialect | Rebuilt, keyof Tests>, Unnarrowed>);

type Rebuilt = 'number' | 'primitive' | 'iterable';
type BuiltOn = keyof IsitDialect | 'nil' | 'string' | 'number' | 'object' | 'function';

/** Makes an `isit` with more tests, or other ones, that no other instance sees. */
export interface ExtendIsit {
  <Tests extends Record<string, Predicate>>(tests: Tests): Isit<TypekitPredicates, Extended<Tests>>;
  (): Isit;
}
