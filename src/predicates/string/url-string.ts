import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import type { Brand } from '../types/guard.js';

// The source is compiled without any platform's types.
declare const URL: new (url: string) => object;

/** The URL parser takes quadratic time to convert an international host. DNS ends at 253 characters. */
const MAX_INTERNATIONAL_HOST_LENGTH = 4096;

// The parser would drop or encode these, and so judge another text than the one that the caller goes on to use.
// eslint-disable-next-line no-control-regex -- `\p{Cc}` would be slow to load
const UNSEEN = /[\s\0-\x1f\x7f-\x9f]/;

function hasSlowHost(text: string): boolean {
  if (text.length <= MAX_INTERNATIONAL_HOST_LENGTH) return false;
  const authority = /^(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i.exec(text)?.[1] ?? '';
  const host = authority.slice(authority.lastIndexOf('@') + 1);
  return host.length > MAX_INTERNATIONAL_HOST_LENGTH && /[^ -~]|%|xn--/i.test(host);
}

/**
 * A string that is an absolute URL, with no white space or control character in it.
 *
 * @example
 * isUrlString('https://example.com/a'); // true
 * isUrlString('/a'); // false
 */
export function isUrlString(value: unknown): value is string & Brand<'urlString'> {
  return typeof value === 'string' && !UNSEEN.test(value) && !hasSlowHost(value) && holds(() => new URL(value));
}
declareWord(isUrlString, { name: 'urlString', isFixed: true, type: 'string' });
