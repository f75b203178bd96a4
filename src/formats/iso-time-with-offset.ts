import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

const CLOCK = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)/;
const OFFSET = /^[+-]([01]\d|2[0-3]):[0-5]\d$/;
const MINUTES_PER_DAY = 24 * 60;

/** The minutes in the `hh:mm` at the start of a text. */
function minutesIn(text: string): number {
  return Number(text.slice(0, 2)) * 60 + Number(text.slice(3, 5));
}

function isFraction(text: string): boolean {
  return /^\.\d/.test(text) && !/\D/.test(text.slice(1));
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
  if (typeof value !== 'string' || !CLOCK.test(value)) return false;
  const isUtc = value.endsWith('Z') || value.endsWith('z');
  const offset = isUtc ? '+00:00' : value.slice(-'+hh:mm'.length);
  const fraction = value.slice('hh:mm:ss'.length, isUtc ? -1 : -offset.length);
  if (!OFFSET.test(offset) || (fraction !== '' && !isFraction(fraction))) return false;
  return !value.startsWith('60', 'hh:mm:'.length) || isLastMinuteOfDay(value, offset);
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
