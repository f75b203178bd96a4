// What each built-in word and each format means in JSON Schema. A word that is not here has no JSON form.
import { isBase64 } from '../../../formats/base64.js';
import { isEmail } from '../../../formats/email.js';
import { isHttpUrl } from '../../../formats/http-url.js';
import { isIpv4 } from '../../../formats/ipv4.js';
import { isIpv6 } from '../../../formats/ipv6.js';
import { isIsoDateTime } from '../../../formats/iso-date-time.js';
import { isIsoDate } from '../../../formats/iso-date.js';
import { isIsoTimeWithOffset } from '../../../formats/iso-time-with-offset.js';
import { isSemver } from '../../../formats/semver.js';
import { isUuid } from '../../../formats/uuid.js';
import * as is from '../../../predicates/index.js';
import { hasProperties } from '../../../support/properties.js';
import type { AnyFunction } from '../../../support/types/values.js';
import type { WordRule } from '../../../rules/rule.js';
import { complement } from '../algebra/intersection.js';
import { oneOfValues, union } from '../algebra/union.js';
import { ANYTHING, create, NOTHING, type Schema } from '../schema.js';
import {
  arrayLikeForm,
  boundForm,
  directInstanceForm,
  instanceForm,
  integer,
  keysForm,
  lengthForm,
  literalsForm,
  number,
  ofType,
  rangeForm,
  string,
} from './forms.js';
import { patternForm } from './pattern.js';

/** A predicate, and its form for given parameters. */
type Entry = readonly [predicate: AnyFunction, form: (...params: never[]) => Schema | undefined];

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

function semverForm(): Schema {
  const whole = '(?:0|[1-9][0-9]*)';
  const dotted = (part: string): string => `${part}(?:\\.${part})*`;
  const preRelease = dotted(`(?:${whole}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`);
  return string({ pattern: `^${whole}(?:\\.${whole}){2}(?:-${preRelease})?(?:\\+${dotted('[0-9A-Za-z-]+')})?$` });
}

const falsyForm = (): Schema => oneOfValues([false, 0, '', null]);

function emptyForm(text: Schema): Schema {
  const containers = [create({ type: 'array', maxItems: 0 }), create({ type: 'object', maxProperties: 0 })];
  return union([string(text), ...containers, ofType('null')]);
}

function enumForm(cases: Record<string, unknown>): Schema | undefined {
  const values = Object.values(cases).filter((value) => is.isEnumCase(value, cases));
  return values.some(hasProperties) ? undefined : literalsForm(values);
}

const ENTRIES: Readonly<Record<string, Entry>> = {
  undefined: [is.isUndefined, () => NOTHING],
  defined: [is.isDefined, () => ANYTHING],
  null: [is.isNull, () => ofType('null')],
  nil: [is.isNil, () => ofType('null')],
  notNil: [is.isNotNil, () => complement(ofType('null'))],
  falsy: [is.isFalsy, falsyForm],
  truthy: [is.isTruthy, () => complement(falsyForm())],

  boolean: [is.isBoolean, () => ofType('boolean')],
  number: [is.isNumber, () => ofType('number')],
  string: [is.isString, () => ofType('string')],
  primitive: [is.isPrimitive, () => ofType('string', 'number', 'boolean', 'null')],
  propertyKey: [is.isPropertyKey, () => ofType('string', 'number')],

  finite: [is.isFinite, () => ofType('number')],
  integer: [is.isInteger, () => ofType('integer')],
  safeInteger: [
    is.isSafeInteger,
    () => integer({ minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
  ],
  validLength: [is.isValidLength, () => integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER })],
  float: [is.isFloat, () => number({ not: ofType('integer') })],
  even: [is.isEven, () => integer({ multipleOf: 2 })],
  odd: [is.isOdd, () => integer({ not: create({ multipleOf: 2 }) })],
  zero: [is.isZero, () => oneOfValues([0])],
  positive: [is.isPositive, () => number({ exclusiveMinimum: 0 })],
  negative: [is.isNegative, () => number({ exclusiveMaximum: 0 })],
  nonNegative: [is.isNonNegative, () => number({ minimum: 0 })],

  blank: [is.isBlank, () => emptyForm({ not: create({ pattern: '\\S' }) })],
  booleanString: [is.isBooleanString, () => oneOfValues(['true', 'false'])],
  integerString: [is.isIntegerString, () => string({ pattern: '^[+-]?[0-9]+$' })],
  nonBlankString: [is.isNonBlankString, () => string({ pattern: '\\S' })],
  nonEmptyString: [is.isNonEmptyString, () => string({ minLength: 1 })],
  urlString: [is.isUrlString, () => string({ format: 'uri' })],

  object: [is.isObject, () => ofType('object', 'array')],
  plainObject: [is.isPlainObject, () => ofType('object')],
  jsonObject: [is.isJsonObject, () => ofType('object')],
  jsonArray: [is.isJsonArray, () => ofType('array')],
  jsonValue: [is.isJsonValue, () => ANYTHING],

  array: [is.isArray, () => ofType('array')],
  nonEmptyArray: [is.isNonEmptyArray, () => create({ type: 'array', minItems: 1 })],
  arrayLike: [is.isArrayLike, () => arrayLikeForm(0, Infinity)],
  iterable: [is.isIterable, () => ofType('string', 'array')],
  empty: [is.isEmpty, () => emptyForm({ maxLength: 0 })],

  atLeast: [is.isAtLeast, (bound: number) => boundForm('minimum', bound)],
  atMost: [is.isAtMost, (bound: number) => boundForm('maximum', bound)],
  greaterThan: [is.isGreaterThan, (bound: number) => boundForm('exclusiveMinimum', bound)],
  lessThan: [is.isLessThan, (bound: number) => boundForm('exclusiveMaximum', bound)],
  inRange: [is.isInRange, rangeForm],
  multipleOf: [is.isMultipleOf, (step: number) => number({ multipleOf: step })],
  minLength: [is.isMinLength, (min: number) => lengthForm(min, Infinity)],
  maxLength: [is.isMaxLength, (max: number) => lengthForm(0, max)],
  lengthInRange: [is.isLengthInRange, arrayLikeForm],
  matches: [is.isMatches, patternForm],
  hasKey: [is.hasKey, (key: PropertyKey) => keysForm([key])],
  hasKeys: [is.hasKeys, keysForm],
  enumCase: [is.isEnumCase, enumForm],
  instanceOf: [is.isInstanceOf, instanceForm],
  directInstanceOf: [is.isDirectInstanceOf, directInstanceForm],
  equal: [is.isEqual, (other: unknown) => (hasProperties(other) ? undefined : literalsForm([other]))],
  deepEqual: [is.deepEqual, (other: unknown) => literalsForm([other])],

  email: [isEmail, () => string({ format: 'email' })],
  uuid: [isUuid, () => string({ format: 'uuid' })],
  isoDate: [isIsoDate, () => string({ format: 'date' })],
  isoTimeWithOffset: [isIsoTimeWithOffset, () => string({ format: 'time' })],
  isoDateTime: [isIsoDateTime, () => string({ format: 'date-time' })],
  ipv4: [isIpv4, () => string({ format: 'ipv4' })],
  ipv6: [isIpv6, () => string({ format: 'ipv6' })],
  httpUrl: [isHttpUrl, () => string({ format: 'uri', pattern: '^[Hh][Tt][Tt][Pp][Ss]?://[^/?#]' })],
  base64: [isBase64, () => string({ contentEncoding: 'base64', pattern: BASE64 })],
  semver: [isSemver, semverForm],
};

/** Values that JSON lacks, as the text from which a parser reads them. */
const TEXT_ENTRIES: Readonly<Record<string, Entry>> = {
  bigint: [is.isBigInt, () => ofType('integer')],
  date: [is.isDate, dateTextForm],
  validDate: [is.isValidDate, dateTextForm],
  url: [is.isURL, () => string({ format: 'uri' })],
};

function dateTextForm(): Schema {
  return union([string({ format: 'date-time' }), string({ format: 'date' })]);
}

/** The form of the text that a parser reads as an instance of a class. */
export function instanceTextForm(Class: AnyFunction): Schema | undefined {
  if (Class === Date) return dateTextForm();
  return Class === Reflect.get(globalThis, 'URL') ? string({ format: 'uri' }) : undefined;
}

function findEntry(entries: typeof ENTRIES, word: WordRule): Entry | undefined {
  const entry = Object.values(entries).find(([predicate]) => predicate === word.predicate);
  // A second copy of the package has other functions, under the same names.
  return entry ?? (word.origin === 'catalog' && Object.hasOwn(entries, word.name) ? entries[word.name] : undefined);
}

/** Whether a word runs a predicate of the package's own, whatever name a user gave it. */
export function runsBuiltIn(word: WordRule): boolean {
  return word.origin !== 'user' || !!(findEntry(ENTRIES, word) ?? findEntry(TEXT_ENTRIES, word));
}

export function builtInForm(word: WordRule, isText: boolean): Schema | undefined {
  const [, form] = findEntry(ENTRIES, word) ?? (isText ? findEntry(TEXT_ENTRIES, word) : undefined) ?? [];
  if (!form) return undefined;
  // The predicate throws if its parameters are wrong, so they are what the form takes.
  word.test(undefined);
  return form(...(word.params as never[]));
}
