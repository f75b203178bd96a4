import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';

function isBase64(value: unknown): boolean {
  if (typeof value !== 'string' || value.length % 4 !== 0) return false;
  const digitsEnd = value.search(/[^A-Za-z\d+/]/);
  return digitsEnd === -1 || /^==?$/.test(value.slice(digitsEnd));
}

/**
 * Base64 as in RFC 4648: the standard alphabet, padded, with no line breaks.
 *
 * @example
 * import { base64 } from 'typekit/formats';
 *
 * base64('aGk='); // true
 * base64('aGk'); // false
 */
export const base64: Check<string> = /* @__PURE__ */ createFormat('base64', isBase64);
