import { isUrlString } from '../predicates/string/url-string.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';

function hostOf(afterScheme: string): string {
  const [authority = ''] = afterScheme.split(/[/\\?#]/, 1);
  return authority.slice(authority.lastIndexOf('@') + 1);
}

function isHttpUrl(value: unknown): boolean {
  if (typeof value !== 'string' || !/^https?:\/\//i.test(value)) return false;
  const host = hostOf(value.slice(value.indexOf('//') + 2));
  // After a third slash, the parser would take the path for the host.
  return host !== '' && isUrlString(value);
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
