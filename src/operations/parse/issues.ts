import type { Issue } from '../../rules/types/issue.js';
import { findFailures } from '../../schema/failures.js';
import { MAX_ISSUES } from '../../rules/issue-limit.js';
import { capFailures, wordFailure } from '../../schema/nested-issues.js';
import { runOf, type State } from './step.js';

/** The issues of a value whose step has just failed. Their messages have no path in front. */
export function issuesOf(value: unknown, state: State): Issue[] {
  const failures = findFailures(state.failure, value, MAX_ISSUES + 1, runOf(state));
  return capFailures(failures, value).map((failure) => wordFailure(failure));
}
