/* eslint-disable @typescript-eslint/no-wrapper-object-types -- these words accept boxed values */
import { attempt } from '../../support/attempt.js';
import { isInstance } from '../../support/instance.js';
import type { Refine } from '../../predicates/types/narrow.js';
import { startOf } from './offset.js';

/** The text of a string, boxed or not. */
function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || isInstance(value, String) ? toText(value) : undefined;
}

function toText(value: unknown): string | undefined {
  return attempt(() => String(value));
}

function search(part: unknown, string: unknown, finds: (text: string, wanted: string) => boolean): boolean {
  const [text, wanted] = [textOf(string), toText(part)];
  return text !== undefined && wanted !== undefined && finds(text, wanted);
}

/** Whether `substring`, converted to a string, occurs in `string` at or after `offset`. */
export function substring(substring: unknown, string: unknown, offset?: number): boolean {
  return search(substring, string, (text, wanted) => {
    const start = startOf(offset, text.length);
    return start !== undefined && text.includes(wanted, start);
  });
}

/** Whether `string` starts with `prefix`, converted to a string. */
export function prefix(prefix: unknown, string: unknown): boolean {
  return search(prefix, string, (text, wanted) => text.startsWith(wanted));
}

/** Whether `string` ends with `suffix`, converted to a string. */
export function suffix(suffix: unknown, string: unknown): boolean {
  return search(suffix, string, (text, wanted) => text.endsWith(wanted));
}

/** A string of nothing but white space, boxed or not. */
export function emptyString<Value>(value: Value): value is Refine<Value, string | String, 'emptyString'> {
  return textOf(value)?.trim() === '';
}

/** A finite number, or a string that converts to one. Either may be boxed. */
export function numeral<Value>(value: Value): value is Refine<Value, number | string | Number | String, 'numeral'> {
  const isCandidate = typeof value === 'number' || isInstance(value, Number) || !!textOf(value)?.trim();
  return isCandidate && Number.isFinite(attempt(() => Number(value)));
}
