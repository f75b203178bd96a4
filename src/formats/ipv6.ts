import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';
import { isIpv4 } from './ipv4.js';

/** Six full groups and an IPv4 address. */
const MAX_LENGTH = 45;

/** An IPv4 address at the end stands for two groups. */
function withoutIpv4(address: string): string {
  const start = address.lastIndexOf(':') + 1;
  return isIpv4(address.slice(start)) ? `${address.slice(0, start)}0:0` : address;
}

/**
 * An IPv6 address, with no brackets, zone or prefix length.
 *
 * @example
 * import { isIpv6 } from 'typekit/formats';
 *
 * isIpv6('2001:db8::1'); // true
 * isIpv6('2001:db8::1::2'); // false
 */
export function isIpv6(value: unknown): value is string & Brand<'ipv6'> {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return false;
  const halves = withoutIpv4(value).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
declareFormat(isIpv6, 'ipv6');

/**
 * An IPv6 address, with no brackets, zone or prefix length.
 *
 * @example
 * import { ipv6 } from 'typekit/formats';
 *
 * ipv6('2001:db8::1'); // true
 * ipv6('2001:db8::1::2'); // false
 */
export const ipv6: Check<string> = /* @__PURE__ */ createFormat(isIpv6);
