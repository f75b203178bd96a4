// What each built-in word and each format means in JSON Schema. A word that is not here has no JSON form.
import { isEnumCase } from '../../../predicates/relation/enum-case.js';
import { hasProperties } from '../../../support/properties.js';
import type { AnyFunction } from '../../../support/types/values.js';
import type { ValueType } from '../../../support/word-facts.js';
import type { WordRule } from '../../../rules/rule.js';
import { complement } from '../algebra/intersection.js';
import { oneOfValues, union } from '../algebra/union.js';
import { ANY_JSON, create, NO_JSON, type Schema } from '../schema.js';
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
  type BoundKeyword,
} from './forms.js';
import { patternForm } from './pattern.js';

/** A word's form for given parameters. */
type Form = (...params: never[]) => Schema | undefined;

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

function semverForm(): Schema {
  const whole = '(?:0|[1-9][0-9]*)';
  const dotted = (part: string): string => `${part}(?:\\.${part})*`;
  const preRelease = dotted(`(?:${whole}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`);
  return string({ pattern: `^${whole}(?:\\.${whole}){2}(?:-${preRelease})?(?:\\+${dotted('[0-9A-Za-z-]+')})?$` });
}

// `format: 'uri'` would refuse URLs that pass, such as one with `[]` in its query.
const urlForm = (): Schema => string({ pattern: '^[A-Za-z][A-Za-z0-9+.-]*:[^\\s\\x00-\\x1f\\x7f-\\x9f]*$' });

const LOCAL_TIME = '(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]+)?)?';
const DAY = '[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** JSON has no bigint and no Date to compare. */
function numberBoundForm(keyword: BoundKeyword): Form {
  return (bound: unknown) => (typeof bound === 'number' ? boundForm(keyword, bound) : undefined);
}

const falsyForm = (): Schema => oneOfValues([false, 0, '', null]);

function emptyForm(text: Schema): Schema {
  const containers = [create({ type: 'array', maxItems: 0 }), create({ type: 'object', maxProperties: 0 })];
  return union([string(text), ...containers, ofType('null')]);
}

function enumForm(cases: Record<string, unknown>): Schema | undefined {
  const values = Object.values(cases).filter((value) => isEnumCase(value, cases));
  return values.some(hasProperties) ? undefined : literalsForm(values);
}

const FORMS: Readonly<Record<string, Form>> = {
  undefined: () => NO_JSON,
  unknown: () => ANY_JSON,
  defined: () => ANY_JSON,
  null: () => ofType('null'),
  nil: () => ofType('null'),
  notNil: () => complement(ofType('null')),
  falsy: falsyForm,
  truthy: () => complement(falsyForm()),

  boolean: () => ofType('boolean'),
  number: () => ofType('number'),
  string: () => ofType('string'),
  primitive: () => ofType('string', 'number', 'boolean', 'null'),
  propertyKey: () => ofType('string', 'number'),

  finite: () => ofType('number'),
  integer: () => ofType('integer'),
  safeInteger: () => integer({ minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
  validLength: () => integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER }),
  float: () => number({ not: ofType('integer') }),
  even: () => integer({ multipleOf: 2 }),
  odd: () => integer({ not: create({ multipleOf: 2 }) }),
  zero: () => oneOfValues([0]),
  positive: () => number({ exclusiveMinimum: 0 }),
  negative: () => number({ exclusiveMaximum: 0 }),
  nonNegative: () => number({ minimum: 0 }),

  blank: () => emptyForm({ not: create({ pattern: '\\S' }) }),
  booleanString: () => oneOfValues(['true', 'false']),
  integerString: () => string({ pattern: '^[+-]?[0-9]+$' }),
  nonBlankString: () => string({ pattern: '\\S' }),
  nonEmptyString: () => string({ minLength: 1 }),
  urlString: urlForm,
  startsWith: (start: string) => string({ pattern: `^${escaped(start)}` }),
  endsWith: (end: string) => string({ pattern: `${escaped(end)}$` }),

  object: () => ofType('object', 'array'),
  plainObject: () => ofType('object'),
  jsonObject: () => ofType('object'),
  jsonArray: () => ofType('array'),
  jsonValue: () => ANY_JSON,

  array: () => ofType('array'),
  nonEmptyArray: () => create({ type: 'array', minItems: 1 }),
  unique: () => create({ type: 'array', uniqueItems: true }),
  arrayLike: () => arrayLikeForm(0, Infinity),
  iterable: () => ofType('string', 'array'),
  empty: () => emptyForm({ maxLength: 0 }),

  atLeast: numberBoundForm('minimum'),
  atMost: numberBoundForm('maximum'),
  greaterThan: numberBoundForm('exclusiveMinimum'),
  lessThan: numberBoundForm('exclusiveMaximum'),
  inRange: rangeForm,
  multipleOf: (step: number | bigint) => (typeof step === 'number' ? number({ multipleOf: step }) : undefined),
  minLength: (min: number) => lengthForm(min, Infinity),
  maxLength: (max: number) => lengthForm(0, max),
  lengthInRange: arrayLikeForm,
  minSize: (min: number) => create({ type: 'object', minProperties: min > 0 ? min : undefined }),
  maxSize: (max: number) => create({ type: 'object', maxProperties: max }),
  matches: patternForm,
  hasKey: (key: PropertyKey) => keysForm([key]),
  hasKeys: keysForm,
  enumCase: enumForm,
  instanceOf: instanceForm,
  directInstanceOf: directInstanceForm,
  equal: (other: unknown) => literalsForm([other]),
  deepEqual: (other: unknown) => literalsForm([other]),

  email: () => string({ format: 'email' }),
  uuid: () => string({ format: 'uuid' }),
  isoDate: () => string({ format: 'date' }),
  isoTimeWithOffset: () => string({ format: 'time' }),
  isoDateTime: () => string({ format: 'date-time' }),
  isoLocalDateTime: () => string({ pattern: `^${DAY}[Tt]${LOCAL_TIME}$` }),
  isoLocalTime: () => string({ pattern: `^${LOCAL_TIME}$` }),
  ipv4: () => string({ format: 'ipv4' }),
  ipv6: () => string({ format: 'ipv6' }),
  httpUrl: () => string({ pattern: '^[Hh][Tt][Tt][Pp][Ss]?://[^/?#]' }),
  base64: () => string({ contentEncoding: 'base64', pattern: BASE64 }),
  semver: semverForm,
};

function dateTextForm(): Schema {
  return union([string({ format: 'date-time' }), string({ format: 'date' })]);
}

const fileForm = (): Schema => string({ format: 'binary' });

/** A keyword is left out if no JSON number is exactly its bigint. */
const exactNumber = (bigint: bigint): number | undefined =>
  Number.isSafeInteger(Number(bigint)) ? Number(bigint) : undefined;

/** Text is read as a bigint or a Date, for a bound of that type. */
function textBoundForm(keyword: BoundKeyword): Form {
  return (bound: unknown) => {
    if (typeof bound !== 'bigint') return typeof bound === 'number' ? boundForm(keyword, bound) : dateTextForm();
    return integer({ [keyword]: exactNumber(bound) });
  };
}

/** Values that JSON lacks, as a parser reads them from text or from a form. */
const TEXT_FORMS: Readonly<Record<string, Form>> = {
  bigint: () => ofType('integer'),
  date: dateTextForm,
  validDate: dateTextForm,
  url: urlForm,
  file: fileForm,
  blob: fileForm,
  // In OpenAPI, the length of binary data is its number of bytes.
  maxBytes: (max: number) => string({ format: 'binary', maxLength: max }),
  atLeast: textBoundForm('minimum'),
  atMost: textBoundForm('maximum'),
  greaterThan: textBoundForm('exclusiveMinimum'),
  lessThan: textBoundForm('exclusiveMaximum'),
  multipleOf: (step: number | bigint) =>
    typeof step === 'number' ? number({ multipleOf: step }) : integer({ multipleOf: exactNumber(step) }),
};

/** The form of the text that a parser reads as an instance of a class. */
export function instanceTextForm(Class: AnyFunction): Schema | undefined {
  const isGlobal = (name: string): boolean => Class === Reflect.get(globalThis, name);
  if (isGlobal('Date')) return dateTextForm();
  if (isGlobal('URL')) return urlForm();
  return isGlobal('File') || isGlobal('Blob') ? fileForm() : undefined;
}

/** The lists that may be read as a Set that passes a size. Repeats count once, so a list may be longer than `maxSize`. */
export function setSizeForm({ facts, params: [size] }: WordRule): Schema | undefined {
  if (facts?.name === 'minSize') return create({ type: 'array', minItems: Number(size) || undefined });
  return facts?.name === 'maxSize' ? create({ type: 'array', maxItems: size === 0 ? 0 : undefined }) : undefined;
}

export function builtInForm(word: WordRule, isText: boolean): Schema | undefined {
  const name = word.facts?.name ?? '';
  const form = [...(isText ? [TEXT_FORMS] : []), FORMS].find((forms) => Object.hasOwn(forms, name))?.[name];
  if (!form) return undefined;
  // The predicate throws if its parameters are wrong, so they are what the form takes.
  word.test(undefined);
  return form(...(word.params as never[]));
}

/** The values of a word's type, if JSON has them. Text is also read as a bigint, and as objects that it spells as strings. */
export function typeForm(type: ValueType, isText: boolean): Schema | undefined {
  if (isText && (type === 'bigint' || type === 'object')) return type === 'bigint' ? ofType('integer') : undefined;
  return Object.hasOwn(FORMS, type) ? FORMS[type]?.() : undefined;
}
