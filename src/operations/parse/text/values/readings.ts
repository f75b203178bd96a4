// What a text may stand for.
import { isUrlString } from '../../../../predicates/string/url-string.js';
import { readDate } from './dates.js';
import { readBigInt, readNumber } from './numbers.js';

// The source is compiled without any platform's types.
declare const URL: new (url: string) => object;

export type ReadingKind = 'number' | 'bigint' | 'boolean' | 'null' | 'Date' | 'URL';

interface Reading {
  readonly kind: ReadingKind;
  /** Takes trimmed text, and gives `undefined` if that is not of this kind. */
  readonly read: (text: string) => unknown;
}

/** Gives a trimmed text in the spelling that the readings know. */
export type Respell = (text: string) => string;

function readBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}

/** Without the slashes, `localhost:3000` would be a URL whose scheme is `localhost`. */
function readUrl(text: string): object | undefined {
  return /^[^:]+:\/\//.test(text) && isUrlString(text) ? new URL(text) : undefined;
}

/** In the order in which they are tried. */
export const READINGS: readonly Reading[] = [
  { kind: 'number', read: readNumber },
  { kind: 'bigint', read: readBigInt },
  { kind: 'boolean', read: readBoolean },
  { kind: 'null', read: (text) => (text === 'null' ? null : undefined) },
  { kind: 'Date', read: readDate },
  { kind: 'URL', read: readUrl },
];

/** The text itself, and then all that it may stand for. Blank text may stand for a missing value. */
export function meaningsOf(text: string): unknown[] {
  const trimmed = text.trim();
  if (trimmed === '') return [text, undefined];
  return [text, ...READINGS.map(({ read }) => read(trimmed)).filter((reading) => reading !== undefined)];
}
