import { holds } from '../support/attempt.js';
import type { Brand } from '../types/guard.js';

// The source is compiled without any platform's types.
declare const URL: new (url: string) => object;

/**
 * A string that is an absolute URL, with no white space around it.
 *
 * @example
 * isUrlString('https://example.com/a'); // true
 * isUrlString('/a'); // false
 */
export function isUrlString(value: unknown): value is string & Brand<'urlString'> {
  return typeof value === 'string' && value === value.trim() && holds(() => new URL(value));
}
