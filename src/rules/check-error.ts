import { defineHidden } from '../support/hidden.js';
import { hasProperties } from '../support/properties.js';
import type { Issue } from './types/issue.js';

/** A second copy of the package knows this key too. */
const IS_CHECK_ERROR = /* @__PURE__ */ Symbol.for('typekit.CheckError');

/**
 * What a failed assertion throws. Its message lists the issues, one to a line.
 *
 * @example
 * schema({ id: 'integer' }).assert({ id: '1' }); // throws CheckError: id: expected integer, got string
 */
export class CheckError extends TypeError {
  override readonly name: string = 'CheckError';
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map((issue) => issue.message).join('\n'));
    this.issues = issues;
    defineHidden(this, IS_CHECK_ERROR, true);
  }

  /** An error from another copy of the package is a `CheckError` too. A subclass keeps the usual meaning. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isFromAnyCopy = this === CheckError && hasProperties(value) && IS_CHECK_ERROR in value;
    return isFromAnyCopy || super[Symbol.hasInstance](value);
  }
}
