import { prototypeOf } from '../../predicates/support/prototypes.js';

/** type-filter's names for the kinds of value. */
export type TypeName =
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
  | 'class';

export function isTypeName(word: string): word is TypeName {
  switch (word) {
    case 'undefined':
    case 'null':
    case 'nan':
    case 'number':
    case 'bigint':
    case 'string':
    case 'boolean':
    case 'symbol':
    case 'function':
    case 'array':
    case 'object':
    case 'class':
      return true;
    default:
      return false;
  }
}

export function typeOf(value: unknown): TypeName {
  if (typeof value !== 'object') return value === value ? typeof value : 'nan';
  if (value === null) return 'null';
  try {
    if (Array.isArray(value)) return 'array';
    const prototype = prototypeOf(value);
    return prototype === Object.prototype || !prototype || !prototypeOf(prototype) ? 'object' : 'class';
  } catch {
    return 'object';
  }
}

/** What `make` gives for each type. */
export function byType<T>(make: (type: TypeName) => T): Record<TypeName, T> {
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
