import type { isThenable, isValidDate } from '../../predicates/one-value.js';
import type { Fluent } from '../shared/types/fluent.js';
import type { Tables } from '../shared/types/tables.js';
import type { Words } from '../../registry/types/words.js';
import type { deepEqual } from './deep-equal.js';
import type { isEmpty, isNotEmpty } from './empty.js';
import type { typeOf } from './type-of.js';

interface IsxDialect {
  date: typeof isValidDate;
  promise: typeof isThenable;
  empty: typeof isEmpty;
  notEmpty: typeof isNotEmpty;
  deepEqual: typeof deepEqual;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original's validators use their value unchecked
type Validator = (value: any, ...params: any[]) => unknown;

/** For each field: an expression, a class, a validator, a check, or a value to equal. */
export interface MatchShape {
  readonly [key: string]:
    Validator | MatchShape | string | number | bigint | boolean | symbol | object | null | undefined;
}

export interface MatchOptions {
  /** Take a nested object for a schema, and not for a value to equal. */
  readonly deep?: boolean;
  /** Stop at the first field that fails. */
  readonly strict?: boolean;
}

export interface MatchResult {
  valid: boolean;
  errors: string[];
}

export interface Matching {
  /**
   * Checks each field of a value against its rule.
   *
   * @example
   * isx.match({ id: '1' }, { id: 'number' }).errors; // ['"id": expected number, got string']
   */
  readonly match: (value: unknown, shape: MatchShape, options?: MatchOptions) => MatchResult;
  /**
   * `match`, with the rules given once.
   *
   * @example
   * isx.schema({ id: 'number' })({ id: 1 }).valid; // true
   */
  readonly schema: (shape: MatchShape, options?: MatchOptions) => (value: unknown) => MatchResult;
}

/** A value wrapped by `isx`. */
export type IsxWrapper<Value, Users = TypekitPredicates> = Fluent<Value, Words<Users, IsxDialect>> & {
  readonly type: () => string;
};

interface IsxCall<Users> extends Matching {
  /**
   * Wraps a value, with a method for each word.
   *
   * @example
   * isx(3).odd(); // true
   */
  <Value>(actual: Value): IsxWrapper<Value, Users>;
  readonly type: typeof typeOf;
  /** Adds a word, or replaces one in this facade. */
  extend(name: string, predicate: Validator): Isx<Users>;
  /** Sets whether `match` stops at the first field that fails. */
  strict(isOn?: boolean): Isx<Users>;
}

/** Checks values statically or fluently, and matches objects against rules. */
export type Isx<Users = TypekitPredicates> = IsxCall<Users> & Tables<Words<Users, IsxDialect>>;
