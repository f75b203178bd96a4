// The catalog's words without their predicates, which a bundle holds only if the program imports them.

/** The words to which some facade gives a meaning of its own. That meaning would hide a user's. */
// prettier-ignore
export const DIALECT_WORDS: readonly string[] = [
  'array', 'bigint', 'blank', 'blob', 'boolean', 'class', 'date', 'deepEqual', 'empty', 'finite', 'float', 'function',
  'integer', 'nan', 'negative', 'null', 'number', 'object', 'positive', 'promise', 'string', 'symbol', 'truthy',
  'undefined',
];

/** The words that throw when a parameter is missing. */
// prettier-ignore
export const RELATION_WORDS: readonly string[] = [
  'atLeast', 'atMost', 'directInstanceOf', 'enumCase', 'greaterThan', 'hasKey', 'hasKeys', 'inRange', 'instanceOf',
  'lengthInRange', 'lessThan', 'matches', 'maxLength', 'minLength', 'multipleOf',
];

// prettier-ignore
export const CATALOG_WORDS: readonly string[] = [
  ...DIALECT_WORDS, ...RELATION_WORDS, 'arguments', 'arrayBuffer', 'arrayLike', 'asyncFunction',
  'asyncGeneratorFunction', 'asyncGeneratorObject', 'asyncIterable', 'bigInt64Array', 'bigUint64Array',
  'booleanString', 'boundFunction', 'buffer', 'dataView', 'defined', 'equal', 'error', 'even', 'falsy', 'file',
  'float16Array', 'float32Array', 'float64Array', 'formData', 'generatorFunction', 'generatorObject', 'htmlElement',
  'infinite', 'int16Array', 'int32Array', 'int8Array', 'integerString', 'iterable', 'jsonArray', 'jsonObject',
  'jsonString', 'jsonValue', 'map', 'nil', 'nodeStream', 'nonBlankString', 'nonEmptyArray', 'nonEmptyString',
  'nonNegative', 'notNil', 'numericString', 'observable', 'odd', 'plainObject', 'primitive', 'propertyKey', 'regexp',
  'safeInteger', 'set', 'sharedArrayBuffer', 'thenable', 'typedArray', 'uint16Array', 'uint32Array', 'uint8Array',
  'uint8ClampedArray', 'url', 'urlSearchParams', 'urlString', 'validDate', 'validLength', 'weakMap', 'weakRef',
  'weakSet', 'zero',
];
