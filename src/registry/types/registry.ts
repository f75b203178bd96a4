import type { BooleanCheck, CheckOf } from '../../rules/types/check.js';
import type { Matched, Narrowing } from './expression.js';
import type { Spelt } from './spelling.js';
import type { Words } from './words.js';

/** The guard for an expression, in a facade with the given dialect. */
export interface ExpressionGuard<Expression, Users, Dialect = unknown> {
  <Value>(value: Value): value is Matched<Value, Expression, Words<Users, Dialect>>;
}

export type Compiled<Expression, Users, Dialect = unknown> = [Narrowing<Expression, Words<Users, Dialect>>] extends [
  never,
]
  ? (value: unknown) => boolean
  : ExpressionGuard<Expression, Users, Dialect>;

/** The catalog and the users' predicates, by name. */
export interface Registry<Users = TypekitPredicates> {
  /**
   * The check for a word, or `undefined` when there is no such word.
   *
   * @example
   * registry.get('odd').not(2); // true
   */
  get<Word extends keyof Words<Users>>(name: Word): CheckOf<Words<Users>[Word]>;
  get(name: string): BooleanCheck<unknown, unknown[]> | undefined;
  /**
   * Every word: the catalog's, then the users'.
   *
   * @example
   * registry.names().includes('odd'); // true
   */
  names(): string[];
  /**
   * The guard for an expression. An unknown word is a `TypeError`.
   *
   * @example
   * registry.compile('positive integer | undefined')(3); // true
   */
  compile<Expression extends string>(expression: Spelt<Expression, Users>): Compiled<Expression, Users>;
}
