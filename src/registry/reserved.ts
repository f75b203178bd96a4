import { oneValueCatalog } from './catalog.js';

// The reserved names are closed, because one more would break the programs that define it. A test holds the list.

/** The catalog's one-value words that are not reserved, and so yield to a user's definition. Every new one goes here. */
const YIELDING_WORDS: readonly string[] = [];

/** The reserved names besides the catalog's one-value words, each between two spaces. */
export const OTHER_RESERVED_NAMES: string =
  // The catalog's words with parameters
  ' deepEqual directInstanceOf enumCase equal hasKey hasKeys inRange instanceOf lengthInRange matches ' +
  // typeFilter
  'typeFilter yes no on off type typeClass recheck callRecheck handler other ' +
  // isit
  'a an args bool boolish collection false falsey generator infinity int numberish numeric objectbased plain ' +
  'scalar stringish true typedarray undef ' +
  // is
  'eq extend in oftype representation typeOf ' +
  // isx, whose named exports are its members under `require`
  'match notEmpty schema strict isArray isAsyncFunction isBigInt isBoolean isDate isDefined isEmpty isError ' +
  'isEven isFalsy isFiniteNumber isFloat isFunction isGeneratorFunction isInfinite isInteger isIterable isMap ' +
  'isNaN isNegative isNil isNotEmpty isNull isNumber isObject isOdd isPlainObject isPositive isPrimitive ' +
  'isPromise isRegExp isSafeInteger isSet isString isSymbol isTruthy isUndefined isWeakMap isWeakSet isZero ' +
  // pwn
  'arrayLikeObject conforms emptyObject emptyString exist inArray numeral prefix propertyDefined sameType ' +
  'substring suffix use ' +
  // What would break a facade
  'not assert curry actual then prototype ';

export function isIdentifier(name: string): boolean {
  return /^[$_\p{IDS}][$\p{IDC}]*$/u.test(name);
}

export function isReserved(identifier: string): boolean {
  if (oneValueCatalog.has(identifier)) return !YIELDING_WORDS.includes(identifier);
  // `Function.prototype` has the keys of `Object.prototype` too.
  return OTHER_RESERVED_NAMES.includes(` ${identifier} `) || identifier in Function.prototype;
}
