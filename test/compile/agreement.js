import { compile } from 'typekit/compile';
import { expect } from 'vitest';
import { expectVerdicts } from '../support/verdicts.js';

export const range = (length, item) => Array.from({ length }, (_, index) => item(index));
export const nest = (depth, wrap, core) => range(depth, Number).reduce((inner) => wrap(inner), core);

/** Without `strict`, a fault in the generated code would give the check itself, which agrees with itself. */
export const compiled = (check) => compile(check, { strict: true });

/** Asserts the verdicts of a check and of its compiled form, and that the two give the same issues. */
export function expectBoth(check, accepted, rejected) {
  const quick = compiled(check);
  expectVerdicts(check, accepted, rejected);
  expectVerdicts(quick, accepted, rejected);
  for (const value of rejected) expect(quick.issues(value)).toEqual(check.issues(value));
}

/** The result of `action` while `Object.prototype` has these fields. */
export function whilePolluted(fields, enumerable, action) {
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(Object.prototype, key, {
      __proto__: null,
      value,
      enumerable,
      writable: true,
      configurable: true,
    });
  }
  try {
    return action();
  } finally {
    for (const key of Object.keys(fields)) delete Object.prototype[key];
  }
}
