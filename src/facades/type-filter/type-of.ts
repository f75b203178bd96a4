import { isArray } from '../../predicates/collection/array.js';
import { constructorName, prototypeOf } from '../../support/prototypes.js';
import type { Unnamed } from '../../support/types/tools.js';

/** type-filter's names for the kinds of value. */
export type TypeName = Unnamed<
  | 'undefined'
  | 'null'
  | 'nan'
  | 'number'
  | 'bigint'
  | 'string'
  | 'boolean'
  | 'symbol'
  | 'function'
  | 'array'
  | 'object'
  | 'class'
>;

export type ByType<T> = Readonly<Record<TypeName, T>>;

/** What `make` gives for each type. */
export function byType<T>(make: (type: TypeName) => T): ByType<T> {
  return {
    undefined: make('undefined'),
    null: make('null'),
    nan: make('nan'),
    number: make('number'),
    bigint: make('bigint'),
    string: make('string'),
    boolean: make('boolean'),
    symbol: make('symbol'),
    function: make('function'),
    array: make('array'),
    object: make('object'),
    class: make('class'),
  };
}

/**
 * The choice for the value's type, except that an instance of a class is an `object` here.
 * These tests are several times quicker than `choices[typeof value]`.
 */
export function forValue<T>(choices: ByType<T>, value: unknown): T {
  if (typeof value === 'string') return choices.string;
  if (typeof value === 'number') return value === value ? choices.number : choices.nan;
  if (typeof value === 'object') return value === null ? choices.null : isArray(value) ? choices.array : choices.object;
  if (typeof value === 'boolean') return choices.boolean;
  if (typeof value === 'function') return choices.function;
  if (typeof value === 'undefined') return choices.undefined;
  return typeof value === 'bigint' ? choices.bigint : choices.symbol;
}

/** The prototype of an instance of a class, and `undefined` for a plain object of any realm. */
function classPrototypeOf(object: unknown): object | undefined {
  try {
    const prototype = prototypeOf(object);
    return prototype !== Object.prototype && prototype && prototypeOf(prototype) ? prototype : undefined;
  } catch {
    return undefined;
  }
}

/** The name of an object's class, which may be `''`. A plain object has none. */
export function instanceNameOf(object: unknown): string | undefined {
  const prototype = classPrototypeOf(object);
  try {
    return prototype && constructorName(prototype);
  } catch {
    return '';
  }
}

export const TYPE_NAMES: ByType<TypeName> = /* @__PURE__ */ byType((type) => type);

export function typeNameOf(value: unknown): TypeName {
  const type = forValue(TYPE_NAMES, value);
  return type === 'object' && classPrototypeOf(value) ? 'class' : type;
}

export function isTypeName(word: string): word is TypeName {
  switch (word) {
    case 'string':
    case 'number':
    case 'array':
    case 'object':
    case 'function':
    case 'boolean':
    case 'undefined':
    case 'null':
    case 'class':
    case 'nan':
    case 'bigint':
    case 'symbol':
      return true;
    default:
      return false;
  }
}
