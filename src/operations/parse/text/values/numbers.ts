import { isNumericString } from '../../../../predicates/string/numeric-string.js';

/** The time to convert digits to a bigint grows faster than their number. */
export const MAX_BIGINT_DIGITS = 10_000;

/** The digits of a decimal, without the zeros at either end. */
function significantDigits(decimal: string): string {
  const digits = decimal.replace(/e.*/i, '').replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Whether the text is written as a decimal, whatever its size. */
export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** The nearest double, as in JSON, unless that is a whole number which the text is not: 9007199254740993, or 1e-400. */
export function readNumber(text: string): number | undefined {
  if (!isNumericString(text)) return undefined;
  const number = Number(text);
  if (!Number.isInteger(number) || String(number) === text) return number;
  // A large number is written either with its fewest digits, or with all of them.
  const digits = significantDigits(text);
  return [number, BigInt(number)].some((same) => significantDigits(String(same)) === digits) ? number : undefined;
}

export function isWholeNumber(text: string): boolean {
  return /^[+-]?\d+$/.test(text);
}

export function readBigInt(text: string): bigint | undefined {
  return isWholeNumber(text) && text.replace(/^[+-]/, '').length <= MAX_BIGINT_DIGITS ? BigInt(text) : undefined;
}
