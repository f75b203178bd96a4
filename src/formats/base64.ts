import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

/**
 * Base64 as in RFC 4648: the standard alphabet, padded, with no line breaks.
 *
 * @example
 * import { isBase64 } from 'typekit/formats';
 *
 * isBase64('aGk='); // true
 * isBase64('aGk'); // false
 */
export function isBase64(value: unknown): value is string & Brand<'base64'> {
  if (typeof value !== 'string' || value.length % 4 !== 0) return false;
  const digitsEnd = value.search(/[^A-Za-z\d+/]/);
  return digitsEnd === -1 || /^==?$/.test(value.slice(digitsEnd));
}
declareFormat(isBase64, 'base64');

/**
 * Base64 as in RFC 4648: the standard alphabet, padded, with no line breaks.
 *
 * @example
 * import { base64 } from 'typekit/formats';
 *
 * base64('aGk='); // true
 * base64('aGk'); // false
 */
export const base64: Check<string> = /* @__PURE__ */ createFormat(isBase64);
