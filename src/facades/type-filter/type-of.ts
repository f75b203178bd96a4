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

function forObject<T>(choices: ByType<T>, value: object): T {
  try {
    if (Array.isArray(value)) return choices.array;
    const prototype = prototypeOf(value);
    return prototype === Object.prototype || !prototype || !prototypeOf(prototype) ? choices.object : choices.class;
  } catch {
    return choices.object;
  }
}

/** The choice for the value's type. These tests are several times quicker than `choices[typeof value]`. */
export function forValue<T>(choices: ByType<T>, value: unknown): T {
  if (typeof value === 'string') return choices.string;
  if (typeof value === 'number') return value === value ? choices.number : choices.nan;
  if (typeof value === 'object') return value === null ? choices.null : forObject(choices, value);
  if (typeof value === 'boolean') return choices.boolean;
  if (typeof value === 'function') return choices.function;
  if (typeof value === 'undefined') return choices.undefined;
  return typeof value === 'bigint' ? choices.bigint : choices.symbol;
}

const NAMES = /* @__PURE__ */ byType((type) => type);

export function typeNameOf(value: unknown): TypeName {
  return forValue(NAMES, value);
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
