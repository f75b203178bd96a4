// The codes that share a sentence.

/** The sentences that take no parameter, each with its codes. */
const CODES = {
  required: [
    'missing',
    'defined',
    'notNil',
    'non-nil',
    'non-null',
    'non-undefined',
    'non-empty',
    'non-blank',
    'nonEmptyString',
    'nonBlankString',
    'nonEmptyArray',
  ],
  invalid: [],
  text: ['string'],
  number: ['number', 'finite', 'numericString'],
  integer: ['integer', 'safeInteger', 'bigint', 'integerString'],
  fraction: ['float', 'non-integer'],
  positive: ['positive'],
  negative: ['negative'],
  nonNegative: ['nonNegative', 'non-negative'],
  nonZero: ['non-zero'],
  even: ['even'],
  odd: ['odd'],
  boolean: ['boolean', 'booleanString', 'booleanForm'],
  checked: [],
  unchecked: [],
  choice: ['enumCase'],
  list: ['array', 'set', 'jsonArray', 'arrayLike', 'iterable'],
  fields: ['object', 'plainObject', 'jsonObject', 'map'],
  empty: ['empty', 'blank', 'nil', 'null', 'undefined'],
  unique: ['unique', 'duplicateKey'],
  file: ['file', 'blob'],
  pattern: ['matches'],
  mismatch: ['equal', 'deepEqual'],
  forbidden: ['not', 'non-equal', 'non-deepEqual'],
  noAlternative: ['anyOf'],
  email: ['email'],
  url: ['url', 'urlString', 'httpUrl', 'urlForm'],
  date: ['date', 'validDate', 'isoDate', 'dateForm'],
  noSuchDate: ['noSuchDate'],
  time: ['isoLocalTime'],
  zonedTime: ['isoTimeWithOffset'],
  dateTime: ['isoLocalDateTime'],
  zonedDateTime: ['isoDateTime', 'noTimeZone'],
  numberForm: ['numberForm'],
  ambiguousNumber: ['ambiguousNumber'],
  inexact: ['inexact'],
  whiteSpace: ['whiteSpace'],
  letterCase: ['letterCase'],
  repeatedKey: ['repeatedKey'],
  keyConflict: ['keyConflict'],
  unknownKey: ['unknownKey', 'key'],
  garbledKey: ['garbledKey'],
  decode: ['decode'],
  unreadable: ['unreadable'],
  tooDeep: ['tooDeep'],
  tooManyGaps: ['tooManyGaps'],
  tooManyIssues: ['tooManyIssues'],
} as const;

export type PlainTopic = keyof typeof CODES;

/** The formats whose names are the same in every language. */
export const FORMAT_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['uuid', 'UUID'],
  ['ipv4', 'IPv4'],
  ['ipv6', 'IPv6'],
  ['base64', 'Base64'],
  ['semver', 'SemVer'],
  ['jsonString', 'JSON'],
]);

/** A code that has no sentence of its own gets the general one. */
export function topicOf(code: string): PlainTopic {
  const topics = Object.keys(CODES) as PlainTopic[]; // the keys of a literal
  return topics.find((topic) => CODES[topic].some((own) => own === code)) ?? 'invalid';
}
