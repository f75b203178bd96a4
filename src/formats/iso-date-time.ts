import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';
import { isIsoDate } from './iso-date.js';
import { isIsoTimeWithOffset } from './iso-time-with-offset.js';

const DATE_LENGTH = 10;

/**
 * An `isoDate`, a `T` and an `isoTimeWithOffset`: what `toISOString` writes, for one.
 *
 * @example
 * import { isIsoDateTime } from 'typekit/formats';
 *
 * isIsoDateTime('2024-05-17T09:30:00.000Z'); // true
 * isIsoDateTime('2024-05-17T09:30'); // false
 */
export function isIsoDateTime(value: unknown): value is string & Brand<'isoDateTime'> {
  if (typeof value !== 'string' || (value[DATE_LENGTH] !== 'T' && value[DATE_LENGTH] !== 't')) return false;
  return isIsoDate(value.slice(0, DATE_LENGTH)) && isIsoTimeWithOffset(value.slice(DATE_LENGTH + 1));
}
declareFormat(isIsoDateTime, 'isoDateTime');

/**
 * An `isoDate`, a `T` and an `isoTimeWithOffset`: what `toISOString` writes, for one.
 *
 * @example
 * import { isoDateTime } from 'typekit/formats';
 *
 * isoDateTime('2024-05-17T09:30:00.000Z'); // true
 * isoDateTime('2024-05-17T09:30'); // false
 */
export const isoDateTime: Check<string> = /* @__PURE__ */ createFormat(isIsoDateTime);
