/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these words accept boxed values */
import type * as catalog from '../../predicates/one-value.js';
import type { Brand } from '../../predicates/types/guard.js';
import type { Refine } from '../../predicates/types/narrow.js';
import type { AnyFunction } from '../../support/types/values.js';

type Numeric = number | string | Number | String;
type Boolish = boolean | string | Boolean | String;
type Collection = Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object>;

/** The words that only isit has, or that it defines in its own way. Those have other brands than the catalog's. */
export interface IsitDialect {
  args: typeof catalog.isArguments;
  bool: typeof catalog.isBoolean;
  plain: typeof catalog.isPlainObject;
  typedarray: typeof catalog.isTypedArray;
  undef: typeof catalog.isUndefined;
  /** The same as `integer`. */
  int: IsitDialect['integer'];
  /** A primitive other than `null` and `undefined`. */
  scalar: (value: unknown) => value is string | number | bigint | boolean | symbol;
  /** An object or a function. */
  objectbased: (value: unknown) => value is object;
  /** A Map, a Set, a WeakMap or a WeakSet. */
  collection: <Value>(value: Value) => value is Refine<Value, Collection, 'collection'>;
  /** A generator function, async or not. */
  generator: (value: unknown) => value is AnyFunction & Brand<'generator'>;
  /** A string, boxed or not. */
  stringish: (value: unknown) => value is string | String;
  /** A number other than `NaN`, boxed or not. */
  numberish: <Value>(value: Value) => value is Refine<Value, number | Number, 'numberish'>;
  /** `NaN`, boxed or not. */
  nan: <Value>(value: Value) => value is Refine<Value, number | Number, 'isit.nan'>;
  /** A number other than `NaN`, or a string that converts to one. Either may be boxed. */
  numeric: <Value>(value: Value) => value is Refine<Value, Numeric, 'numeric'>;
  /** A numeric value without a fraction. */
  integer: <Value>(value: Value) => value is Refine<Value, Numeric, 'isit.integer'>;
  /** A finite numeric value with a fraction. */
  float: <Value>(value: Value) => value is Refine<Value, Numeric, 'isit.float'>;
  /** A numeric value other than the infinities. */
  finite: <Value>(value: Value) => value is Refine<Value, Numeric, 'isit.finite'>;
  /** A numeric value that is infinite. */
  infinity: <Value>(value: Value) => value is Refine<Value, Numeric, 'infinity'>;
  /** A numeric value with a plus sign, `0` included. */
  positive: <Value>(value: Value) => value is Refine<Value, Numeric, 'isit.positive'>;
  /** A numeric value with a minus sign, `-0` included. */
  negative: <Value>(value: Value) => value is Refine<Value, Numeric, 'isit.negative'>;
  /** A boolean, or a string that spells one in any letter case. Either may be boxed. */
  boolish: <Value>(value: Value) => value is Refine<Value, Boolish, 'boolish'>;
  /** A boolish value that means `true`. */
  true: <Value>(value: Value) => value is Refine<Value, Boolish, 'true'>;
  /** A boolish value that means `false`. */
  false: <Value>(value: Value) => value is Refine<Value, Boolish, 'false'>;
  /** A truthy value that does not mean `false`. */
  truthy: <Value>(
    value: Value,
  ) => value is Refine<Value, string | number | bigint | true | symbol | object, 'isit.truthy'>;
  /** A falsy value, or one that means `false`. */
  falsey: (value: unknown) => boolean;
  /** Nil, `NaN`, a plain object without keys, or a value other than a function whose `length` or `size` is 0. */
  empty: (value: unknown) => boolean;
  /** An empty value, or a string of white space. */
  blank: (value: unknown) => boolean;
}
