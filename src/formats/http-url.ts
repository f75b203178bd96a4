import { isUrlString } from '../predicates/string/url-string.js';
import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

/**
 * A `urlString` that starts with `http://` or `https://` and a host.
 *
 * @example
 * import { isHttpUrl } from 'typekit/formats';
 *
 * isHttpUrl('http://localhost:3000/a'); // true
 * isHttpUrl('javascript:alert(1)'); // false
 */
export function isHttpUrl(value: unknown): value is string & Brand<'httpUrl'> {
  // After a third slash, the parser would take the path for the host. It refuses any other empty host itself.
  return typeof value === 'string' && /^https?:\/\/[^/\\?#]/i.test(value) && isUrlString(value);
}
declareFormat(isHttpUrl, 'httpUrl');

/**
 * A `urlString` that starts with `http://` or `https://` and a host.
 *
 * @example
 * import { httpUrl } from 'typekit/formats';
 *
 * httpUrl('http://localhost:3000/a'); // true
 * httpUrl('javascript:alert(1)'); // false
 */
export const httpUrl: Check<string> = /* @__PURE__ */ createFormat(isHttpUrl);
