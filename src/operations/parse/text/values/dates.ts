import { isIsoDateTime } from '../../../../formats/iso-date-time.js';
import { isIsoDate } from '../../../../formats/iso-date.js';

const SECONDS_END = 'yyyy-mm-ddThh:mm:ss'.length;

/** The Date of an RFC 3339 text, cut to the millisecond. A Date cannot hold a leap second. */
export function readDate(text: string): Date | undefined {
  if (isIsoDate(text)) return new Date(`${text}T00:00:00.000Z`);
  if (!isIsoDateTime(text)) return undefined;
  const clock = text.slice(0, SECONDS_END);
  const [, fraction = '', offset = ''] = /^\.?(\d*)(.*)/.exec(text.slice(SECONDS_END)) ?? [];
  if (clock.endsWith('60')) return undefined;
  // Only this one form means the same to every engine.
  return new Date(`${clock}.${fraction.slice(0, 3).padEnd(3, '0')}${offset}`.toUpperCase());
}
