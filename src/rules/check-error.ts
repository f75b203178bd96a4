import type { Issue } from './types/issue.js';

/**
 * What a failed assertion throws. Its message lists the issues, one to a line.
 *
 * @example
 * schema({ id: 'integer' }).assert({ id: '1' }); // throws CheckError: id: expected integer, got string
 */
export class CheckError extends TypeError {
  override readonly name: string = 'CheckError';
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map((issue) => issue.message).join('\n'));
    this.issues = issues;
  }
}
