import {
  isArguments,
  isArray,
  isAsyncGeneratorFunction,
  isBoolean,
  isBuffer,
  isFunction,
  isGeneratorFunction,
  isIterable,
  isMap,
  isNil,
  isNull,
  isNumber,
  isObject,
  isPlainObject,
  isPrimitive,
  isSet,
  isString,
  isSymbol,
  isTypedArray,
  isUndefined,
  isWeakMap,
  isWeakSet,
} from '../../predicates/one-value.js';
import { attempt, holds } from '../../predicates/support/attempt.js';
import { isInstance } from '../../predicates/support/instance.js';
import type { Properties } from '../../predicates/support/properties.js';
import type { Test } from '../../registry/rule.js';

export type Tests = Readonly<Partial<Record<string, Test>>>;

function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : (attempt(() => Number(value)) ?? NaN);
}

/** A boxed value's text. */
function toText(value: unknown): string {
  return typeof value === 'string' ? value : (attempt(() => String(value)) ?? '?');
}

function isWhiteSpace(value: unknown): boolean {
  return toText(value).trim() === '';
}

/** Zero has a sign here, and its reciprocal shows it. */
function isPositive(value: number): boolean {
  return value > 0 || 1 / value > 0;
}

function hasNoKeys(value: unknown): boolean {
  return holds(() => Object.keys(value as object).length === 0); // it is plain
}

function hasNoLength(value: unknown): boolean {
  try {
    const sized = value as Properties; // it is not nil
    return (sized.length ?? sized.size) === 0;
  } catch {
    return false;
  }
}

/** isit's own list of words. An override also reaches the tests that are built on it. */
export function createDialect(overrides: Tests): Record<string, Test> {
  const { nil = isNil, bool = isBoolean, string = isString, object = isObject, plain = isPlainObject } = overrides;
  const func = overrides.function ?? isFunction;
  const word = (name: string, test: Test): Test => overrides[name] ?? test;

  const objectbased = word('objectbased', (value) => object(value) || func(value));
  const scalar = word('scalar', (value) => !nil(value) && !objectbased(value));
  const stringish = word('stringish', (value) => string(value) || isInstance(value, String));
  const nan = word('nan', (value) => value !== value || (isInstance(value, Number) && Number.isNaN(toNumber(value))));
  const number = word('number', overrides.nan ? (value) => typeof value === 'number' && !nan(value) : isNumber);
  const numberish = word('numberish', (value) => number(value) || (isInstance(value, Number) && !nan(value)));
  const numeric = word(
    'numeric',
    (value) => numberish(value) || (stringish(value) && !isWhiteSpace(value) && !Number.isNaN(toNumber(value))),
  );
  const finite = word('finite', (value) => numeric(value) && Number.isFinite(toNumber(value)));
  const isFalse = word('false', (value) => spells(value, 'false'));
  const empty = word(
    'empty',
    (value) => nil(value) || nan(value) || (plain(value) ? hasNoKeys(value) : !func(value) && hasNoLength(value)),
  );

  const spells = (value: unknown, text: string): boolean =>
    (typeof value === 'boolean' || isInstance(value, Boolean) || stringish(value)) &&
    toText(value).toLowerCase() === text;
  const integer: Test = (value) => numeric(value) && Number.isInteger(toNumber(value));

  return {
    nil,
    bool,
    string,
    object,
    plain,
    objectbased,
    scalar,
    stringish,
    nan,
    number,
    numberish,
    numeric,
    finite,
    empty,
    integer,
    function: func,
    false: isFalse,
    true: (value) => spells(value, 'true'),
    boolish: (value) => bool(value) || spells(value, 'true') || spells(value, 'false'),
    truthy: (value) => !!value && !isFalse(value),
    falsey: (value) => !value || isFalse(value),
    blank: (value) => empty(value) || (stringish(value) && isWhiteSpace(value)),
    int: integer,
    float: (value) => finite(value) && !Number.isInteger(toNumber(value)),
    infinity: (value) => numeric(value) && Math.abs(toNumber(value)) === Infinity,
    positive: (value) => numeric(value) && isPositive(toNumber(value)),
    negative: (value) => numeric(value) && isPositive(-toNumber(value)),
    primitive: ['nil', 'scalar', 'objectbased', 'object', 'function'].some((name) => overrides[name])
      ? (value) => nil(value) || scalar(value)
      : isPrimitive,
    iterable: overrides.nil ? (value) => !nil(value) && isIterable(value) : isIterable,
    generator: (value) => isGeneratorFunction(value) || isAsyncGeneratorFunction(value),
    collection: (value) => isMap(value) || isSet(value) || isWeakMap(value) || isWeakSet(value),
    args: isArguments,
    arguments: isArguments,
    array: isArray,
    boolean: isBoolean,
    buffer: isBuffer,
    null: isNull,
    symbol: isSymbol,
    typedarray: isTypedArray,
    undef: isUndefined,
    undefined: isUndefined,
  };
}
