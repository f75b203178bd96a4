import * as all from '../predicates/index.js';
import type { BuiltIn } from './word-table.js';

/**
 * Every predicate of the catalog, by family, but for `deepEqual`, which not every bundle needs. This is a list because
 * each predicate declares its own word: the module's namespace would put each name in a bundle a second time.
 */
// prettier-ignore
export const CATALOG_LIST: readonly BuiltIn[] = [
  all.isUndefined, all.isNull, all.isNil, all.isNotNil, all.isDefined, all.isTruthy, all.isFalsy, all.isUnknown,

  all.isString, all.isNumber, all.isBoolean, all.isSymbol, all.isBigInt, all.isPrimitive, all.isPropertyKey,

  all.isNaN, all.isFinite, all.isInfinite, all.isInteger, all.isSafeInteger, all.isFloat, all.isOdd, all.isEven,
  all.isPositive, all.isNegative, all.isNonNegative, all.isZero, all.isValidLength,

  all.isBlank, all.isNonEmptyString, all.isNonBlankString, all.isNumericString, all.isIntegerString,
  all.isBooleanString, all.isJsonString, all.isUrlString,

  all.isObject, all.isPlainObject, all.isDate, all.isValidDate, all.isRegExp, all.isError, all.isPromise,
  all.isThenable, all.isObservable, all.isJsonValue, all.isJsonObject, all.isJsonArray,

  all.isArray, all.isNonEmptyArray, all.isUnique, all.isArrayLike, all.isArguments, all.isMap, all.isSet, all.isWeakMap,
  all.isWeakSet, all.isWeakRef, all.isIterable, all.isAsyncIterable, all.isEmpty,

  all.isFunction, all.isClass, all.isAsyncFunction, all.isGeneratorFunction, all.isAsyncGeneratorFunction,
  all.isBoundFunction, all.isGeneratorObject, all.isAsyncGeneratorObject,

  all.isArrayBuffer, all.isSharedArrayBuffer, all.isDataView, all.isTypedArray, all.isBuffer, all.isInt8Array,
  all.isUint8Array, all.isUint8ClampedArray, all.isInt16Array, all.isUint16Array, all.isInt32Array, all.isUint32Array,
  all.isFloat16Array, all.isFloat32Array, all.isFloat64Array, all.isBigInt64Array, all.isBigUint64Array,

  all.isURL, all.isUrlSearchParams, all.isBlob, all.isFile, all.isFormData, all.isHtmlElement, all.isNodeStream,

  all.isInRange, all.isAtLeast, all.isAtMost, all.isGreaterThan, all.isLessThan, all.isMultipleOf, all.isMinLength,
  all.isMaxLength, all.isLengthInRange, all.isMinSize, all.isMaxSize, all.isMaxBytes, all.isMatches, all.isStartsWith,
  all.isEndsWith, all.isInstanceOf, all.isDirectInstanceOf, all.isEnumCase, all.hasKey, all.hasKeys,

  all.isEqual,
];
