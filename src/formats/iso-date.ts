import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

const DATE = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/**
 * A day of the Gregorian calendar, as RFC 3339 writes it.
 *
 * @example
 * import { isIsoDate } from 'typekit/formats';
 *
 * isIsoDate('2024-02-29'); // true
 * isIsoDate('2023-02-29'); // false
 */
export function isIsoDate(value: unknown): value is string & Brand<'isoDate'> {
  if (typeof value !== 'string' || !DATE.test(value)) return false;
  const day = Number(value.slice(8));
  return day <= 28 || day <= daysInMonth(Number(value.slice(0, 4)), Number(value.slice(5, 7)));
}
declareFormat(isIsoDate, 'isoDate');

/**
 * A day of the Gregorian calendar, as RFC 3339 writes it.
 *
 * @example
 * import { isoDate } from 'typekit/formats';
 *
 * isoDate('2024-02-29'); // true
 * isoDate('2023-02-29'); // false
 */
export const isoDate: Check<string> = /* @__PURE__ */ createFormat(isIsoDate);
