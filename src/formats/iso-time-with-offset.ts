import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$/;
const MINUTES_PER_DAY = 24 * 60;

/** The minutes in the `hh:mm` at the start of a text. */
function minutesIn(text: string): number {
  return Number(text.slice(0, 2)) * 60 + Number(text.slice(3, 5));
}

/** A leap second belongs to 23:59 in UTC. */
function isLastMinuteOfDay(time: string, offset: string): boolean {
  const minutesAhead = (offset.startsWith('-') ? -1 : 1) * minutesIn(offset.slice(1));
  return (minutesIn(time) - minutesAhead + 1) % MINUTES_PER_DAY === 0;
}

/**
 * A time of day with seconds and its offset from UTC, as RFC 3339 writes it.
 *
 * @example
 * import { isIsoTimeWithOffset } from 'typekit/formats';
 *
 * isIsoTimeWithOffset('09:30:00+01:00'); // true
 * isIsoTimeWithOffset('09:30:00'); // false
 */
export function isIsoTimeWithOffset(value: unknown): value is string & Brand<'isoTimeWithOffset'> {
  if (typeof value !== 'string' || !TIME.test(value)) return false;
  if (!value.startsWith('60', 'hh:mm:'.length)) return true;
  return isLastMinuteOfDay(value, /z$/i.test(value) ? '+00:00' : value.slice(-'+hh:mm'.length));
}
declareFormat(isIsoTimeWithOffset, 'isoTimeWithOffset');

/**
 * A time of day with seconds and its offset from UTC, as RFC 3339 writes it.
 *
 * @example
 * import { isoTimeWithOffset } from 'typekit/formats';
 *
 * isoTimeWithOffset('09:30:00+01:00'); // true
 * isoTimeWithOffset('09:30:00'); // false
 */
export const isoTimeWithOffset: Check<string> = /* @__PURE__ */ createFormat(isIsoTimeWithOffset);
