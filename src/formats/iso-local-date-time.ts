import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';
import { isIsoDate } from './iso-date.js';
import { isIsoLocalTime } from './iso-local-time.js';

/**
 * An `isoDate`, a `T` and an `isoLocalTime`, as `<input type="datetime-local">` sends it. With no zone, it is no Date.
 *
 * @example
 * import { isIsoLocalDateTime } from 'typekit/formats';
 *
 * isIsoLocalDateTime('2024-05-17T09:30'); // true
 * isIsoLocalDateTime('2024-05-17T09:30Z'); // false
 */
export function isIsoLocalDateTime(value: unknown): value is string & Brand<'isoLocalDateTime'> {
  if (typeof value !== 'string') return false;
  const separator = value.search(/t/i);
  return separator !== -1 && isIsoDate(value.slice(0, separator)) && isIsoLocalTime(value.slice(separator + 1));
}
declareFormat(isIsoLocalDateTime, 'isoLocalDateTime');

/**
 * An `isoDate`, a `T` and an `isoLocalTime`, as `<input type="datetime-local">` sends it. With no zone, it is no Date.
 *
 * @example
 * import { isoLocalDateTime } from 'typekit/formats';
 *
 * isoLocalDateTime('2024-05-17T09:30'); // true
 * isoLocalDateTime('2024-05-17T09:30Z'); // false
 */
export const isoLocalDateTime: Check<string> = /* @__PURE__ */ createFormat(isIsoLocalDateTime);
