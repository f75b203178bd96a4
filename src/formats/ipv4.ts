import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

const ADDRESS = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/**
 * An IPv4 address: four numbers from 0 to 255, with no leading zeros.
 *
 * @example
 * import { isIpv4 } from 'typekit/formats';
 *
 * isIpv4('192.0.2.1'); // true
 * isIpv4('192.0.2.01'); // false
 */
export function isIpv4(value: unknown): value is string & Brand<'ipv4'> {
  return typeof value === 'string' && ADDRESS.test(value);
}
declareFormat(isIpv4, 'ipv4');

/**
 * An IPv4 address: four numbers from 0 to 255, with no leading zeros.
 *
 * @example
 * import { ipv4 } from 'typekit/formats';
 *
 * ipv4('192.0.2.1'); // true
 * ipv4('192.0.2.01'); // false
 */
export const ipv4: Check<string> = /* @__PURE__ */ createFormat(isIpv4);
