import type { Counts } from './language.js';
import { createLocale, type Locale } from './locale.js';

const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

function countsOf(one: string, other: string): Counts {
  const counted = (count: number): string => `${count} ${count === 1 ? one : other}`;
  return {
    atLeast: (count) => `Must have at least ${counted(count)}`,
    atMost: (count) => `Must have at most ${counted(count)}`,
    exactly: (count) => `Must have exactly ${counted(count)}`,
    between: (min, max) => `Must have ${min} to ${counted(max)}`,
  };
}

/**
 * An issue as one sentence in English.
 *
 * @example
 * import { en } from 'typekit/locales';
 *
 * schema('atLeast(18)').issues(17).map(en); // ['Must be at least 18']
 */
export const en: Locale = /* @__PURE__ */ createLocale(() => ({
  notation: {
    decimalMark: '.',
    quote: (text) => `“${text}”`,
    yes: 'yes',
    no: 'no',
    blank: 'empty',
    or: (others, last) => `${others.join(', ')}${others.length > 1 ? ',' : ''} or ${last}`,
    date: ({ year, month, day }) => `${MONTHS[month - 1]} ${day}, ${year}`,
    dateTime: (date, time) => `${date} at ${time}`,
    bytes: (amount, prefix) => `${amount} ${prefix ? `${prefix}B` : amount === '1' ? 'byte' : 'bytes'}`,
  },
  required: 'Is required',
  invalid: 'Is not valid',
  text: 'Must be text',
  number: 'Must be a number',
  integer: 'Must be a whole number',
  fraction: 'Must have a decimal part',
  positive: 'Must be greater than 0',
  negative: 'Must be less than 0',
  nonNegative: 'Must not be negative',
  nonZero: 'Must not be 0',
  even: 'Must be an even number',
  odd: 'Must be an odd number',
  boolean: 'Must be yes or no',
  checked: 'Must be checked',
  unchecked: 'Must not be checked',
  choice: 'Must be one of the choices',
  list: 'Must be a list',
  fields: 'Must be a group of fields',
  empty: 'Must be empty',
  unique: 'Must not have the same entry twice',
  file: 'Must be a file',
  pattern: 'Does not have the right format',
  mismatch: 'Does not match',
  forbidden: 'Is not allowed',
  noAlternative: 'Is none of the allowed kinds of value',
  email: 'Must be an email address',
  url: 'Must be a web address, such as https://example.com',
  date: 'Must be a date, such as 2026-12-31',
  noSuchDate: 'There is no such date or time',
  time: 'Must be a time, such as 09:30',
  zonedTime: 'Must be a time with its zone, such as 09:30:00Z',
  dateTime: 'Must be a date and a time',
  zonedDateTime: 'Must be a date and a time with its time zone',
  numberForm: 'Must be a number with no thousands separators or units, and a point before any decimals',
  ambiguousNumber: 'Must be written without a point between thousands, or with fewer decimals',
  inexact: 'Cannot be stored exactly',
  whiteSpace: 'Must not start or end with a space',
  letterCase: 'Has the wrong upper or lower case',
  repeatedKey: 'Must be given only once',
  keyConflict: 'Was sent in ways that do not fit together',
  unknownKey: 'Is not an allowed field',
  garbledKey: 'Was sent under a name that is spelt differently',
  decode: 'Is not in a format that can be read',
  unreadable: 'Could not be read',
  tooDeep: 'Is nested too deeply',
  tooManyGaps: 'Skips too many items',
  tooManyIssues: 'There are more problems than can be shown',
  atLeast: (bound) => `Must be at least ${bound}`,
  atMost: (bound) => `Must be at most ${bound}`,
  greaterThan: (bound) => `Must be greater than ${bound}`,
  lessThan: (bound) => `Must be less than ${bound}`,
  inRange: (min, max) => `Must be from ${min} to ${max}`,
  multipleOf: (step) => `Must be a multiple of ${step}`,
  maxBytes: (size) => `Must be no larger than ${size}`,
  startsWith: (start) => `Must start with ${start}`,
  endsWith: (end) => `Must end with ${end}`,
  oneOf: (choices) => `Must be ${choices}`,
  format: (name) => `Must be in the ${name} format`,
  dates: {
    atLeast: (date) => `Must not be before ${date}`,
    atMost: (date) => `Must not be after ${date}`,
    greaterThan: (date) => `Must be after ${date}`,
    lessThan: (date) => `Must be before ${date}`,
  },
  characters: countsOf('character', 'characters'),
  items: countsOf('item', 'items'),
}));
