// Writes the numbers and dates of a sentence, from an issue's params as JSON holds them.
import type { IssueParam } from '../rules/types/issue.js';
import type { Notation } from './language.js';

/** Nobody can count more zeros than this, so such a number keeps its exponent. */
const MAX_EXPONENT = 30;

/** Turns `1e+21` and `1.5e-7` into the digits that a person would write. */
function withoutExponent(number: number): string {
  const [, sign, first, rest = '', power] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(number)) ?? [];
  const exponent = Number(power);
  if (power === undefined || Math.abs(exponent) > MAX_EXPONENT) return String(number);
  if (exponent > 0) return `${sign}${first}${rest.padEnd(exponent, '0')}`;
  return `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`;
}

/** A form reads a comma as decimal only before one or two last digits. */
const needsPoint = (param: IssueParam | undefined): boolean =>
  typeof param === 'number' && /\.(?!\d\d?$)/.test(withoutExponent(param));

/** Where the comma is decimal, "1.125" looks like a thousand and more. "1.1250" does not. */
const unlikeThousands = (digits: string): string => digits.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');

/**
 * Writes a finite number, or a bigint, which comes as its digits. Anything else gives `undefined`.
 * A form must read back what is shown, so digits are never grouped: a German who is shown "50.000" types 25.000, and
 * that is read as 25. All the numbers `inSentence` get the same decimal mark.
 */
export function showNumber(
  param: IssueParam | undefined,
  { decimalMark }: Notation,
  inSentence: readonly (IssueParam | undefined)[] = [param],
): string | undefined {
  if (typeof param === 'number') {
    const digits = withoutExponent(param);
    if (decimalMark === '.') return digits;
    return inSentence.some(needsPoint) ? unlikeThousands(digits) : digits.replace('.', decimalMark);
  }
  return typeof param === 'string' && /^-?\d+$/.test(param) ? param : undefined;
}

/**
 * Writes a Date, which comes as its ISO text. Anything else gives `undefined`. It is in UTC, so that a server and its
 * client say the same, and `round` takes it to a whole second.
 */
export function showDate(
  param: IssueParam | undefined,
  notation: Notation,
  round: (seconds: number) => number,
): string | undefined {
  const milliseconds = typeof param === 'string' && /^[+-]?\d+-\d\d-\d\dT.*Z$/.test(param) ? Date.parse(param) : NaN;
  if (Number.isNaN(milliseconds)) return undefined;
  const moment = new Date(round(milliseconds / 1000) * 1000);
  const day = { year: moment.getUTCFullYear(), month: moment.getUTCMonth() + 1, day: moment.getUTCDate() };
  const time = moment.toISOString().replace(/^.*T|(:00)?\.000Z$/g, '');
  return time === '00:00' ? notation.date(day) : notation.dateTime(notation.date(day), `${time} UTC`);
}

/** Joins the items of a list with commas, or with `semicolon` if a number has a comma: "0,5, 1,5" cannot be read. */
export function joinBesideDecimalCommas(items: readonly string[], last: string, semicolon: string = '; '): string {
  return items.join([...items, last].some((item) => /^-?\d+,/.test(item)) ? semicolon : ', ');
}
