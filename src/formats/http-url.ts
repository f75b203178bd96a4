import { isUrlString } from '../predicates/string/url-string.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';

function isHttpUrl(value: unknown): boolean {
  // After a third slash, the parser would take the path for the host. It refuses any other empty host itself.
  return typeof value === 'string' && /^https?:\/\/[^/\\?#]/i.test(value) && isUrlString(value);
}

/**
 * A `urlString` that starts with `http://` or `https://` and a host.
 *
 * @example
 * import { httpUrl } from 'typekit/formats';
 *
 * httpUrl('http://localhost:3000/a'); // true
 * httpUrl('javascript:alert(1)'); // false
 */
export const httpUrl: Check<string> = /* @__PURE__ */ createFormat('httpUrl', isHttpUrl);
