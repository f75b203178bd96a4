/** Under `require`, the named exports of `typekit/isx` are members of the facade, which a word would replace. */
// prettier-ignore
export const NAMED_EXPORTS: readonly string[] = [
  'isArray', 'isAsyncFunction', 'isBigInt', 'isBoolean', 'isDate', 'isDefined', 'isEmpty', 'isError', 'isEven', 'isFalsy',
  'isFiniteNumber', 'isFloat', 'isFunction', 'isGeneratorFunction', 'isInfinite', 'isInteger', 'isIterable', 'isMap',
  'isNaN', 'isNegative', 'isNil', 'isNotEmpty', 'isNull', 'isNumber', 'isObject', 'isOdd', 'isPlainObject', 'isPositive',
  'isPrimitive', 'isPromise', 'isRegExp', 'isSafeInteger', 'isSet', 'isString', 'isSymbol', 'isTruthy', 'isUndefined',
  'isWeakMap', 'isWeakSet', 'isZero', 'typeOf',
];
