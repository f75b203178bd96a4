import type { Refine } from '../../predicates/types/narrow.js';
import type { WhenKnown } from '../../support/types/tools.js';
import type { AnyClass, Class, SealedClass } from '../../support/types/values.js';
import type { Completions } from '../../registry/types/completions.js';
import type { Matched, Narrowing } from '../../registry/types/expression.js';
import type { Compiled } from '../../registry/types/registry.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { Predicate } from '../../rules/types/signature.js';
import type { Tables } from '../shared/types/tables.js';
import type { UserWords, Words } from '../../registry/types/words.js';
import type { IsitDialect } from './dialect-types.js';

export type { IsitDialect };

interface IsA {
  /**
   * Whether the value is an instance of a class, given as itself or by name, or of any of several.
   *
   * @example
   * isit.a('date', new Date()); // true
   */
  <T extends object, Value>(type: Class<T>, value: Value): value is Refine<Value, T, 'a'>;
  <T extends object, Value>(type: SealedClass<T>, value: Value): value is Refine<Value, T, 'a'>;
  (classes: string | AnyClass | readonly (string | AnyClass)[], value: unknown): boolean;
}

/** In isit, a capitalised word is a class name. */
type Test<Given, Users, Dialect> = Spelt<Given, Users, Dialect, 'class names'>;

/** What a string has and a list lacks. Unlike `never`, it leaves the types of a list's items for an editor to find. */
interface NoList {
  readonly charAt: unknown;
}

/** Turns away a list. An editor looks for a list's completions in the first overload only, so that must infer one. */
type OnlyIfText<Given> = WhenKnown<Given, [Given] extends [string] ? unknown : NoList, NoList>;

/** Turns away a list, and an expression that narrows nothing. An editor still looks here for their completions. */
type OnlyIfNarrowing<Given, Users, Dialect> = WhenKnown<
  Given | Users,
  [Given] extends [string]
    ? [Given] extends [Narrowing<Given, Words<Users, Dialect>>]
      ? unknown
      : Completions<Given, Users, Dialect>
    : NoList,
  never
>;

interface IsitCall<Users, Dialect> {
  /**
   * The expression as a function of one value.
   *
   * @example
   * [1, 'a', ''].filter(isit('non-empty string')); // ['a']
   */
  <const Expression extends string | readonly string[]>(
    expression: Test<Expression, Users, Dialect> & OnlyIfText<Expression>,
  ): Compiled<Expression, Users, Dialect>;
  <const List extends readonly string[]>(tests: Test<List, Users, Dialect>): (value: unknown) => boolean;
  /**
   * Whether the value passes the expression.
   *
   * @example
   * isit('positive integer | nil', 5); // true
   */
  <const Expression extends string | readonly string[], Value>(
    expression: Test<Expression, Users, Dialect> & OnlyIfNarrowing<Expression, Users, Dialect>,
    value: Value,
  ): value is Matched<Value, Expression, Words<Users, Dialect>>;
  <const Given extends string | readonly string[]>(tests: Test<Given, Users, Dialect>, value: unknown): boolean;
  readonly a: IsA;
  readonly an: IsA;
}

/** Checks a value against a string of words. */
export type Isit<Users = TypekitPredicates, Dialect = IsitDialect> = IsitCall<Users, Dialect> &
  Tables<Words<Users, Dialect>>;

/** An override changes the tests that are built on it, so after one, isit's own words promise no type. */
export type DialectWith<Tests> = UserWords<Tests> &
  ([keyof Tests & BuiltOn] extends [never]
    ? Omit<IsitDialect, keyof Tests>
    : Record<Exclude<keyof IsitDialect | Rebuilt, keyof Tests>, (value: unknown) => boolean>);

type Rebuilt = 'number' | 'primitive' | 'iterable';
type BuiltOn = keyof IsitDialect | 'nil' | 'string' | 'number' | 'object' | 'function';

/** Makes an `isit` with more tests, or other ones, that no other instance sees. */
export interface ExtendIsit {
  <Tests extends Record<string, Predicate>>(tests: Tests): Isit<TypekitPredicates, DialectWith<Tests>>;
  (): Isit;
}
