import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';
import { isIpv4 } from './ipv4.js';
import { isIpv6 } from './ipv6.js';

// Each pattern looks for a fault. One that matched the whole text would need stack for every repetition.
const DOT_STRING_FAULT = /[^\w!#$%&'*+/=?^`{|}~.-]|^\.|\.\.|\.$/;
const DOMAIN_FAULT = /[^a-z\d.-]|^[.-]|[.-]$|\.[.-]|-\./i;

function isQuotedString(text: string): boolean {
  if (!text.startsWith('"') || /[^ -~]/.test(text)) return false;
  let index = 1;
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index === text.length - 1;
}

function isLocalPart(text: string): boolean {
  return text !== '' && (!DOT_STRING_FAULT.test(text) || isQuotedString(text));
}

function isDomain(text: string): boolean {
  if (!text.startsWith('[') || !text.endsWith(']')) return text !== '' && !DOMAIN_FAULT.test(text);
  const address = text.slice(1, -1);
  return /^IPv6:/i.test(address) ? isIpv6(address.slice('IPv6:'.length)) : isIpv4(address);
}

/**
 * An email address, as RFC 5321 defines a mailbox: ASCII only, with no display name.
 *
 * @example
 * import { isEmail } from 'typekit/formats';
 *
 * isEmail('ada@example.com'); // true
 * isEmail('ada..l@example.com'); // false
 */
export function isEmail(value: unknown): value is string & Brand<'email'> {
  if (typeof value !== 'string') return false;
  // A quoted local part may hold an @ of its own.
  const at = value.lastIndexOf('@');
  return at !== -1 && isLocalPart(value.slice(0, at)) && isDomain(value.slice(at + 1));
}
declareFormat(isEmail, 'email');

/**
 * An email address, as RFC 5321 defines a mailbox: ASCII only, with no display name.
 *
 * @example
 * import { email } from 'typekit/formats';
 *
 * email('ada@example.com'); // true
 * email('ada..l@example.com'); // false
 */
export const email: Check<string> = /* @__PURE__ */ createFormat(isEmail);
