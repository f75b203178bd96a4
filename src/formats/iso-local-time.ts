import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

/**
 * A time of day with no zone, as `<input type="time">` sends it. The seconds are optional.
 *
 * @example
 * import { isIsoLocalTime } from 'typekit/formats';
 *
 * isIsoLocalTime('09:30'); // true
 * isIsoLocalTime('09:30:00Z'); // false
 */
export function isIsoLocalTime(value: unknown): value is string & Brand<'isoLocalTime'> {
  return typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(value);
}
declareFormat(isIsoLocalTime, 'isoLocalTime');

/**
 * A time of day with no zone, as `<input type="time">` sends it. The seconds are optional.
 *
 * @example
 * import { isoLocalTime } from 'typekit/formats';
 *
 * isoLocalTime('09:30'); // true
 * isoLocalTime('09:30:00Z'); // false
 */
export const isoLocalTime: Check<string> = /* @__PURE__ */ createFormat(isIsoLocalTime);
