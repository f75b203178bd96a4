import { describe } from '../predicates/support/describe.js';
import { createIssue } from '../rules/issues.js';
import { rejectAll, type Rule } from '../rules/rule.js';
import type { Issue } from '../rules/types/issue.js';
import { findFailures, nameOf, type Failure } from './failures.js';
import { prefixPath } from './path.js';

const MAX_ISSUES = 100;

const issueLimit: Rule = {
  test: rejectAll,
  expected: `at most ${MAX_ISSUES} issues`,
  message: `more issues follow: at most ${MAX_ISSUES} are listed`,
};

/** The failures of a value that failed `rule`. Past the limit, one last entry says that there were more. */
export function listFailures(rule: Rule, value: unknown): Failure[] {
  const failures = findFailures(rule, value, MAX_ISSUES + 1);
  if (failures[MAX_ISSUES]) failures[MAX_ISSUES] = { path: [], rule: issueLimit, value };
  return failures;
}

function toIssue({ path, rule, value }: Failure): Issue {
  const issue = createIssue(rule, nameOf(value, describe));
  return { ...issue, path, message: prefixPath(path, issue.message) };
}

function findIssues(rule: Rule, value: unknown): Issue[] {
  return listFailures(rule, value).map(toIssue);
}

/** The same rule, whose failures are looked for in its causes and parts. */
export function withNestedIssues(rule: Rule): Rule {
  return { ...rule, findIssues };
}
