import type { Issue } from '../../rules/types/issue.js';
import { findNestedIssues } from '../../schema/issues/nested-issues.js';
import { runOf, type State } from './steps/step.js';

/** The issues of a value whose step has just failed. Their messages have no path in front. */
export function issuesOf(value: unknown, state: State): Issue[] {
  return findNestedIssues(state.failure, value, runOf(state));
}
