import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

/**
 * A UUID of any version, with its hyphens, in either letter case.
 *
 * @example
 * import { isUuid } from 'typekit/formats';
 *
 * isUuid('f47ac10b-58cc-4372-a567-0e02b2c3d479'); // true
 * isUuid('f47ac10b58cc4372a5670e02b2c3d479'); // false
 */
export function isUuid(value: unknown): value is string & Brand<'uuid'> {
  return typeof value === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}
declareFormat(isUuid, 'uuid');

/**
 * A UUID of any version, with its hyphens, in either letter case.
 *
 * @example
 * import { uuid } from 'typekit/formats';
 *
 * uuid('f47ac10b-58cc-4372-a567-0e02b2c3d479'); // true
 * uuid('f47ac10b58cc4372a5670e02b2c3d479'); // false
 */
export const uuid: Check<string> = /* @__PURE__ */ createFormat(isUuid);
