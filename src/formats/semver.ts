import type { Brand } from '../predicates/types/guard.js';
import type { Check } from '../rules/types/check.js';
import { createFormat } from './create-format.js';
import { declareFormat } from './declare-format.js';

// Each pattern looks for a fault. One that matched the whole text would need stack for every repetition.
const IDENTIFIERS_FAULT = /[^a-z\d.-]|^$|^\.|\.\.|\.$/i;
const LEADING_ZERO = /(^|\.)0\d+(\.|$)/;

function splitAt(text: string, separator: string): [before: string, after: string | undefined] {
  const index = text.indexOf(separator);
  return index === -1 ? [text, undefined] : [text.slice(0, index), text.slice(index + 1)];
}

function isCore(text: string): boolean {
  const numbers = text.split('.', 4);
  return numbers.length === 3 && numbers.every((number) => !/^$|\D|^0\d/.test(number));
}

/**
 * A version as Semantic Versioning 2.0 defines it, with no `v` in front.
 *
 * @example
 * import { isSemver } from 'typekit/formats';
 *
 * isSemver('1.4.0-beta.2+exp'); // true
 * isSemver('v1.4.0'); // false
 */
export function isSemver(value: unknown): value is string & Brand<'semver'> {
  if (typeof value !== 'string') return false;
  const [release, build] = splitAt(value, '+');
  const [core, preRelease] = splitAt(release, '-');
  return (
    isCore(core) &&
    (preRelease === undefined || !(IDENTIFIERS_FAULT.test(preRelease) || LEADING_ZERO.test(preRelease))) &&
    (build === undefined || !IDENTIFIERS_FAULT.test(build))
  );
}
declareFormat(isSemver, 'semver');

/**
 * A version as Semantic Versioning 2.0 defines it, with no `v` in front.
 *
 * @example
 * import { semver } from 'typekit/formats';
 *
 * semver('1.4.0-beta.2+exp'); // true
 * semver('v1.4.0'); // false
 */
export const semver: Check<string> = /* @__PURE__ */ createFormat(isSemver);
