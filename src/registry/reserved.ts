/**
 * The names that `define` refuses, each between two spaces. The list is closed: a name added here would break the
 * programs that define it, so a new built-in stays out and yields to a user's definition.
 */
export const RESERVED_NAMES: string =
  // The catalog
  ' undefined null nil notNil defined truthy falsy string number boolean symbol bigint primitive propertyKey nan ' +
  'finite infinite integer safeInteger float odd even positive negative nonNegative zero validLength blank ' +
  'nonEmptyString nonBlankString numericString integerString booleanString jsonString urlString object ' +
  'plainObject date validDate regexp error promise thenable observable jsonValue jsonObject jsonArray array ' +
  'nonEmptyArray arrayLike arguments map set weakMap weakSet weakRef iterable asyncIterable empty function class ' +
  'asyncFunction generatorFunction asyncGeneratorFunction boundFunction generatorObject asyncGeneratorObject ' +
  'arrayBuffer sharedArrayBuffer dataView typedArray buffer int8Array uint8Array uint8ClampedArray int16Array ' +
  'uint16Array int32Array uint32Array float16Array float32Array float64Array bigInt64Array bigUint64Array url ' +
  'urlSearchParams blob file formData htmlElement nodeStream inRange lengthInRange matches instanceOf ' +
  'directInstanceOf enumCase hasKey hasKeys equal deepEqual ' +
  // typeFilter
  'typeFilter yes no on off type typeClass recheck callRecheck handler other ' +
  // isit
  'a an args bool boolish collection false falsey generator infinity int numberish numeric objectbased plain ' +
  'scalar stringish true typedarray undef ' +
  // is
  'eq extend in oftype representation typeOf ' +
  // isx, whose named exports are its members under `require`
  'match notEmpty schema strict isEven isFiniteNumber isFloat isInfinite isInteger isNaN isNegative isNumber ' +
  'isOdd isPositive isSafeInteger isZero isEmpty isNotEmpty isArray isError isIterable isMap isObject ' +
  'isPlainObject isRegExp isSet isPromise isDate isWeakMap isWeakSet isString isAsyncFunction isBigInt isBoolean ' +
  'isDefined isFalsy isFunction isGeneratorFunction isNil isNull isPrimitive isSymbol isTruthy isUndefined ' +
  // pwn
  'arrayLikeObject conforms emptyObject emptyString exist inArray numeral prefix propertyDefined sameType ' +
  'substring suffix use ' +
  // What would break a facade
  'not assert curry actual then prototype ';

export function isIdentifier(name: string): boolean {
  return /^[$_\p{IDS}][$\p{IDC}]*$/u.test(name);
}

export function isReserved(identifier: string): boolean {
  // `Function.prototype` has the keys of `Object.prototype` too.
  return RESERVED_NAMES.includes(` ${identifier} `) || identifier in Function.prototype;
}
