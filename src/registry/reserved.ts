import { unicodeTest } from '../predicates/support/unicode.js';

/**
 * The names that a user cannot define: the first release's words, the facades' members, and the keys of
 * `Object.prototype` and `Function.prototype`. The list is closed, because one more name would break the programs that
 * define it. A later built-in yields to a user's definition instead.
 */
// prettier-ignore
export const RESERVED_NAMES: readonly string[] = [
  '__defineGetter__', '__defineSetter__', '__lookupGetter__', '__lookupSetter__', '__proto__', 'a', 'actual', 'an',
  'apply', 'args', 'arguments', 'array', 'arrayBuffer', 'arrayLike', 'arrayLikeObject', 'assert', 'asyncFunction',
  'asyncGeneratorFunction', 'asyncGeneratorObject', 'asyncIterable', 'bigInt64Array', 'bigUint64Array', 'bigint',
  'bind', 'blank', 'blob', 'bool', 'boolean', 'booleanString', 'boolish', 'boundFunction', 'buffer', 'call',
  'callRecheck', 'caller', 'class', 'collection', 'conforms', 'constructor', 'curry', 'dataView', 'date', 'deepEqual',
  'defined', 'directInstanceOf', 'empty', 'emptyObject', 'emptyString', 'enumCase', 'eq', 'equal', 'error', 'even',
  'exist', 'extend', 'false', 'falsey', 'falsy', 'file', 'finite', 'float', 'float16Array', 'float32Array',
  'float64Array', 'formData', 'function', 'generator', 'generatorFunction', 'generatorObject', 'handler', 'hasKey',
  'hasKeys', 'hasOwnProperty', 'htmlElement', 'in', 'inArray', 'inRange', 'infinite', 'infinity', 'instanceOf', 'int',
  'int16Array', 'int32Array', 'int8Array', 'integer', 'integerString', 'isArray', 'isAsyncFunction', 'isBigInt',
  'isBoolean', 'isDate', 'isDefined', 'isEmpty', 'isError', 'isEven', 'isFalsy', 'isFiniteNumber', 'isFloat',
  'isFunction', 'isGeneratorFunction', 'isInfinite', 'isInteger', 'isIterable', 'isMap', 'isNaN', 'isNegative',
  'isNil', 'isNotEmpty', 'isNull', 'isNumber', 'isObject', 'isOdd', 'isPlainObject', 'isPositive', 'isPrimitive',
  'isPromise', 'isPrototypeOf', 'isRegExp', 'isSafeInteger', 'isSet', 'isString', 'isSymbol', 'isTruthy',
  'isUndefined', 'isWeakMap', 'isWeakSet', 'isZero', 'iterable', 'jsonArray', 'jsonObject', 'jsonString', 'jsonValue',
  'length', 'lengthInRange', 'map', 'match', 'matches', 'name', 'nan', 'negative', 'nil', 'no', 'nodeStream',
  'nonBlankString', 'nonEmptyArray', 'nonEmptyString', 'nonNegative', 'not', 'notEmpty', 'notNil', 'null', 'number',
  'numberish', 'numeral', 'numeric', 'numericString', 'object', 'objectbased', 'observable', 'odd', 'off', 'oftype',
  'on', 'other', 'plain', 'plainObject', 'positive', 'prefix', 'primitive', 'promise', 'propertyDefined',
  'propertyIsEnumerable', 'propertyKey', 'prototype', 'recheck', 'regexp', 'representation', 'safeInteger',
  'sameType', 'scalar', 'schema', 'set', 'sharedArrayBuffer', 'strict', 'string', 'stringish', 'substring', 'suffix',
  'symbol', 'then', 'thenable', 'toLocaleString', 'toString', 'true', 'truthy', 'type', 'typeClass', 'typeFilter',
  'typeOf', 'typedArray', 'typedarray', 'uint16Array', 'uint32Array', 'uint8Array', 'uint8ClampedArray', 'undef',
  'undefined', 'url', 'urlSearchParams', 'urlString', 'use', 'validDate', 'validLength', 'valueOf', 'weakMap',
  'weakRef', 'weakSet', 'yes', 'zero',
];

export const isIdentifier: (name: string) => boolean = /* @__PURE__ */ unicodeTest('^[$_\\p{IDS}][$\\p{IDC}]*$');

export function isReserved(name: string): boolean {
  return RESERVED_NAMES.includes(name);
}
