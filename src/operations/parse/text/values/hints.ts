// Why a text was not read, for the end of a message. No hint holds the text.
import { isIsoDateTime } from '../../../../formats/iso-date-time.js';
import { isDecimal, isWholeNumber, MAX_BIGINT_DIGITS } from './numbers.js';
import type { ReadingKind } from './readings.js';

export interface TextHint {
  /** What a wording knows the failure by. */
  readonly code: string;
  readonly text: string;
}

export const REPEATED_KEY: TextHint = { code: 'repeatedKey', text: 'the key is repeated, and takes one value' };
export const WHITE_SPACE: TextHint = { code: 'whiteSpace', text: 'it has white space around it' };
export const LETTER_CASE: TextHint = { code: 'letterCase', text: 'it has the wrong letter case' };

export const AMBIGUOUS_NUMBER: TextHint = {
  code: 'ambiguousNumber',
  text: 'the point may stand between thousands: write the number without it',
};

const NUMBER_FORM: TextHint = {
  code: 'numberForm',
  text: 'a number is read in the form 1234.5, with no commas, spaces or units',
};
const BIGINT_FORM: TextHint = {
  code: 'numberForm',
  text: `a bigint is read from digits alone, at most ${MAX_BIGINT_DIGITS} of them`,
};
const INEXACT_NUMBER: TextHint = { code: 'inexact', text: 'a number cannot hold it without losing digits' };
const BOOLEAN_FORM: TextHint = {
  code: 'booleanForm',
  text: 'a boolean is read from true, 1, yes or on, and from false, 0, no or off',
};
const DATE_FORM: TextHint = {
  code: 'dateForm',
  text: 'a date is read in the form 2026-12-31 or, with a time and its offset, 2026-12-31T23:59:00+01:00',
};
const NO_TIME_ZONE: TextHint = {
  code: 'noTimeZone',
  text: 'it has no time zone, so it is no Date: add an offset, as in 2026-12-31T23:59:00+01:00, or keep it as isoLocalDateTime',
};
const NO_SUCH_DATE: TextHint = { code: 'noSuchDate', text: 'there is no such date or time' };
const INEXACT_DATE: TextHint = {
  code: 'inexact',
  text: 'a Date holds no leap second',
};
const URL_FORM: TextHint = { code: 'urlForm', text: 'a URL is read in the form scheme://host/path, with no spaces' };

/** Nobody types a longer number, and on millions of characters the pattern would fill the stack. */
const MAX_NUMBER_LENGTH = 100;

/** Digits with separators, a sign, a currency or a short unit. */
function looksLikeNumber(text: string): boolean {
  return text.length <= MAX_NUMBER_LENGTH && /\p{Nd}/u.test(text) && /^[^\p{L}]*(\p{L}{1,3}[\da-f]*)?$/iu.test(text);
}

function looksLikeDate(text: string): boolean {
  return /^(\d{1,4}[-/.]){2}\d{1,4}($|[T\s])/i.test(text);
}

function dateHint(text: string): TextHint {
  if (isIsoDateTime(text)) return INEXACT_DATE;
  if (/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/i.test(text)) return NO_TIME_ZONE;
  return /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/i.test(text) ? NO_SUCH_DATE : DATE_FORM;
}

function numberHint(text: string): TextHint | undefined {
  if (isDecimal(text)) return INEXACT_NUMBER;
  return looksLikeNumber(text) ? NUMBER_FORM : undefined;
}

/** For a rule that wants this kind, and a trimmed text that has no such reading. */
export function hintOfKind(kind: ReadingKind, text: string): TextHint | undefined {
  switch (kind) {
    case 'number':
      return numberHint(text);
    case 'bigint':
      return isWholeNumber(text) || looksLikeNumber(text) ? BIGINT_FORM : undefined;
    case 'boolean':
      return BOOLEAN_FORM;
    case 'null':
      return undefined;
    case 'Date':
      return dateHint(text);
    case 'URL':
      return URL_FORM;
  }
}

/** For a user's word, which may want any kind: by what the trimmed text looks like. `kind` is that of its first reading. */
export function hintByLooks(text: string, kind: ReadingKind | undefined): TextHint | undefined {
  if (kind === 'bigint') return INEXACT_NUMBER;
  if (kind === 'number' || kind === 'Date' || kind === 'URL') return { code: '', text: `it fails as a ${kind} too` };
  if (kind) return undefined;
  return looksLikeDate(text) ? dateHint(text) : numberHint(text);
}
