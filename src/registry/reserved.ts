// The names that a user cannot define. They are closed, because one more name would break the programs that define it.
// A later built-in yields to a user's definition instead.
import { unicodeTest } from '../support/unicode.js';

/** The catalog's words in the first release. */
// prettier-ignore
export const RESERVED_WORDS: readonly string[] = [
  'arguments', 'array', 'arrayBuffer', 'arrayLike', 'asyncFunction', 'asyncGeneratorFunction', 'asyncGeneratorObject',
  'asyncIterable', 'bigInt64Array', 'bigUint64Array', 'bigint', 'blank', 'blob', 'boolean', 'booleanString',
  'boundFunction', 'buffer', 'class', 'dataView', 'date', 'deepEqual', 'defined', 'directInstanceOf', 'empty',
  'enumCase', 'equal', 'error', 'even', 'falsy', 'file', 'finite', 'float', 'float16Array', 'float32Array',
  'float64Array', 'formData', 'function', 'generatorFunction', 'generatorObject', 'hasKey', 'hasKeys', 'htmlElement',
  'inRange', 'infinite', 'instanceOf', 'int16Array', 'int32Array', 'int8Array', 'integer', 'integerString', 'iterable',
  'jsonArray', 'jsonObject', 'jsonString', 'jsonValue', 'lengthInRange', 'map', 'matches', 'nan', 'negative', 'nil',
  'nodeStream', 'nonBlankString', 'nonEmptyArray', 'nonEmptyString', 'nonNegative', 'notNil', 'null', 'number',
  'numericString', 'object', 'observable', 'odd', 'plainObject', 'positive', 'primitive', 'promise', 'propertyKey',
  'regexp', 'safeInteger', 'set', 'sharedArrayBuffer', 'string', 'symbol', 'thenable', 'truthy', 'typedArray',
  'uint16Array', 'uint32Array', 'uint8Array', 'uint8ClampedArray', 'undefined', 'url', 'urlSearchParams', 'urlString',
  'validDate', 'validLength', 'weakMap', 'weakRef', 'weakSet', 'zero',
];

/** Those words, that release's other members, and the keys of `Object.prototype` and `Function.prototype`. */
// prettier-ignore
export const RESERVED_NAMES: readonly string[] = [
  ...RESERVED_WORDS,
  '__defineGetter__', '__defineSetter__', '__lookupGetter__', '__lookupSetter__', '__proto__', 'a', 'actual', 'an',
  'apply', 'args', 'arrayLikeObject', 'assert', 'bind', 'bool', 'boolish', 'call', 'callRecheck', 'caller',
  'collection', 'conforms', 'constructor', 'curry', 'emptyObject', 'emptyString', 'eq', 'exist', 'extend', 'false',
  'falsey', 'generator', 'handler', 'hasOwnProperty', 'in', 'inArray', 'infinity', 'int', 'isArray', 'isAsyncFunction',
  'isBigInt', 'isBoolean', 'isDate', 'isDefined', 'isEmpty', 'isError', 'isEven', 'isFalsy', 'isFiniteNumber',
  'isFloat', 'isFunction', 'isGeneratorFunction', 'isInfinite', 'isInteger', 'isIterable', 'isMap', 'isNaN',
  'isNegative', 'isNil', 'isNotEmpty', 'isNull', 'isNumber', 'isObject', 'isOdd', 'isPlainObject', 'isPositive',
  'isPrimitive', 'isPromise', 'isPrototypeOf', 'isRegExp', 'isSafeInteger', 'isSet', 'isString', 'isSymbol', 'isTruthy',
  'isUndefined', 'isWeakMap', 'isWeakSet', 'isZero', 'length', 'match', 'name', 'no', 'not', 'notEmpty', 'numberish',
  'numeral', 'numeric', 'objectbased', 'off', 'oftype', 'on', 'other', 'plain', 'prefix', 'propertyDefined',
  'propertyIsEnumerable', 'prototype', 'recheck', 'representation', 'sameType', 'scalar', 'schema', 'strict',
  'stringish', 'substring', 'suffix', 'then', 'toLocaleString', 'toString', 'true', 'type', 'typeClass', 'typeFilter',
  'typeOf', 'typedarray', 'undef', 'use', 'valueOf', 'yes',
];

export const isIdentifier: (name: string) => boolean = /* @__PURE__ */ unicodeTest('^[$_\\p{IDS}][$\\p{IDC}]*$');

export function isReserved(name: string): boolean {
  return RESERVED_NAMES.includes(name);
}
