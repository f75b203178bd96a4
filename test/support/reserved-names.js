/** The closed list. A name added to it would break the programs that define that name. */
export const RESERVED_NAMES = `
  a actual an args arguments array arrayBuffer arrayLike arrayLikeObject assert asyncFunction asyncGeneratorFunction
  asyncGeneratorObject asyncIterable bigInt64Array bigUint64Array bigint blank blob bool boolean booleanString boolish
  boundFunction buffer callRecheck class collection conforms curry dataView date deepEqual defined directInstanceOf
  empty emptyObject emptyString enumCase eq equal error even exist extend false falsey falsy file finite float
  float16Array float32Array float64Array formData function generator generatorFunction generatorObject handler hasKey
  hasKeys htmlElement in inArray inRange infinite infinity instanceOf int int16Array int32Array int8Array integer
  integerString isArray isAsyncFunction isBigInt isBoolean isDate isDefined isEmpty isError isEven isFalsy
  isFiniteNumber isFloat isFunction isGeneratorFunction isInfinite isInteger isIterable isMap isNaN isNegative isNil
  isNotEmpty isNull isNumber isObject isOdd isPlainObject isPositive isPrimitive isPromise isRegExp isSafeInteger
  isSet isString isSymbol isTruthy isUndefined isWeakMap isWeakSet isZero iterable jsonArray jsonObject jsonString
  jsonValue lengthInRange map match matches nan negative nil no nodeStream nonBlankString nonEmptyArray nonEmptyString
  nonNegative not notEmpty notNil null number numberish numeral numeric numericString object objectbased observable
  odd off oftype on other plain plainObject positive prefix primitive promise propertyDefined propertyKey prototype
  recheck regexp representation safeInteger sameType scalar schema set sharedArrayBuffer strict string stringish
  substring suffix symbol then thenable true truthy type typeClass typeFilter typeOf typedArray typedarray uint16Array
  uint32Array uint8Array uint8ClampedArray undef undefined url urlSearchParams urlString use validDate validLength
  weakMap weakRef weakSet yes zero
`
  .trim()
  .split(/\s+/);
