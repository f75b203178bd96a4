import { isNumericString } from '../../../predicates/string/numeric-string.js';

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

/** The number, if it is written back with the same digits. So 0.1 is read, and 9007199254740993 is not. */
export function readNumber(text: string): number | undefined {
  if (!isNumericString(text)) return undefined;
  const number = Number(text);
  const written = String(number);
  return written === text || significantDigits(written) === significantDigits(text) ? number : undefined;
}

export function isWholeNumber(text: string): boolean {
  return /^[+-]?\d+$/.test(text);
}

export function readBigInt(text: string): bigint | undefined {
  return isWholeNumber(text) && text.replace(/^[+-]/, '').length <= MAX_BIGINT_DIGITS ? BigInt(text) : undefined;
}
