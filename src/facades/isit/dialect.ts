import {
  isArguments,
  isAsyncGeneratorFunction,
  isBoolean,
  isFloat,
  isFunction,
  isGeneratorFunction,
  isInfinite,
  isIterable,
  isMap,
  isNil,
  isObject,
  isPlainObject,
  isSet,
  isString,
  isTypedArray,
  isUndefined,
  isWeakMap,
  isWeakSet,
} from '../../predicates/one-value.js';
import type { IsitDialect } from './dialect-types.js';
import { hasNothingInIt, hasPlusSign, textIn, toNumber, unboxedType } from './loose-values.js';

type Test = (value: unknown) => boolean;

/** The catalog's words that others are built on, or that are built on others once some test is overridden. */
type SharedWord = 'nil' | 'string' | 'object' | 'function' | 'number' | 'primitive' | 'iterable';

/** The tests of one instance of isit, with its overrides. */
export type Tests = Record<keyof IsitDialect | SharedWord, Test>;

type BasicWord = 'args' | 'bool' | 'plain' | 'typedarray' | 'undef' | 'collection' | 'generator' | 'nan';

const BASIC_WORDS: Record<BasicWord, Test> = {
  args: isArguments,
  bool: isBoolean,
  plain: isPlainObject,
  typedarray: isTypedArray,
  undef: isUndefined,
  collection: (value) => isMap(value) || isSet(value) || isWeakMap(value) || isWeakSet(value),
  generator: (value) => isGeneratorFunction(value) || isAsyncGeneratorFunction(value),
  nan: (value) => unboxedType(value) === 'number' && Number.isNaN(toNumber(value)),
};

/** The words that are built on others. They ask `is`, so that an override in `isit/x` reaches the tests above it. */
export function wordsBuiltOn(is: Tests): Omit<Tests, BasicWord | 'nil' | 'string' | 'object' | 'function'> {
  const isWhiteSpace: Test = (value) => textIn(value)?.trim() === '';
  const spells = (value: unknown, text: string): boolean =>
    (unboxedType(value) === 'boolean' || is.stringish(value)) && textIn(value)?.toLowerCase() === text;
  const integer: Test = (value) => is.numeric(value) && Number.isInteger(toNumber(value));
  return {
    objectbased: (value) => is.object(value) || is.function(value),
    scalar: (value) => !is.nil(value) && !is.objectbased(value),
    primitive: (value) => is.nil(value) || is.scalar(value),
    iterable: (value) => !is.nil(value) && isIterable(value),
    stringish: (value) => is.string(value) || (isObject(value) && unboxedType(value) === 'string'),
    number: (value) => typeof value === 'number' && !is.nan(value),
    numberish: (value) => is.number(value) || (isObject(value) && unboxedType(value) === 'number' && !is.nan(value)),
    numeric: (value) =>
      is.numberish(value) || (is.stringish(value) && !Number.isNaN(toNumber(value)) && !isWhiteSpace(value)),
    finite: (value) => is.numeric(value) && Number.isFinite(toNumber(value)),
    infinity: (value) => is.numeric(value) && isInfinite(toNumber(value)),
    integer,
    // A function of its own, so that a message names the word that was used.
    int: (value) => integer(value),
    float: (value) => is.finite(value) && isFloat(toNumber(value)),
    positive: (value) => is.numeric(value) && hasPlusSign(toNumber(value)),
    negative: (value) => is.numeric(value) && hasPlusSign(-toNumber(value)),
    true: (value) => spells(value, 'true'),
    false: (value) => spells(value, 'false'),
    boolish: (value) => is.bool(value) || spells(value, 'true') || spells(value, 'false'),
    truthy: (value) => !!value && !is.false(value),
    falsey: (value) => !value || is.false(value),
    empty: (value) => is.nil(value) || is.nan(value) || (!is.function(value) && hasNothingInIt(value, is.plain(value))),
    blank: (value) => is.empty(value) || (is.stringish(value) && isWhiteSpace(value)),
  };
}

function createTests(): Tests {
  // The words that are built on it complete it, and ask it nothing before that.
  const is = {
    ...BASIC_WORDS,
    nil: isNil,
    string: isString,
    object: isObject,
    function: isFunction,
  } as unknown as Tests;
  // An engine takes a prototype's members for constants, and inlines them. Those of `is` itself it would look up.
  return Object.assign(is, wordsBuiltOn(Object.create(is) as Tests)); // it inherits them all
}

const SHARED_WORDS = /^(nil|string|object|function|number|primitive|iterable)$/;

/** The tests of an instance that has no overrides. */
export const USUAL_TESTS: Tests = /* @__PURE__ */ createTests();

function createDialect(): Record<string, Test> {
  return Object.fromEntries(Object.entries(USUAL_TESTS).filter(([word]) => !SHARED_WORDS.test(word)));
}

/** The words that only isit has, or that it defines in its own way. */
export const DIALECT: Readonly<Record<string, Test>> = /* @__PURE__ */ createDialect();
