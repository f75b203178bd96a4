import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';

export function isIsoLocalTime(value: unknown): boolean {
  return typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(value);
}

/**
 * A time of day with no zone, as `<input type="time">` sends it. The seconds are optional.
 *
 * @example
 * import { isoLocalTime } from 'typekit/formats';
 *
 * isoLocalTime('09:30'); // true
 * isoLocalTime('09:30:00Z'); // false
 */
export const isoLocalTime: Check<string> = /* @__PURE__ */ createFormat('isoLocalTime', isIsoLocalTime);
