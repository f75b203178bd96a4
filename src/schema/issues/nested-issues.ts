import type { Behaviour } from '../../rules/behaviour.js';
import { issueLimit, MAX_ISSUES } from '../../rules/issue-limit.js';
import { toIssue } from '../../rules/issues.js';
import { prefixPath } from '../../rules/path.js';
import type { Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import type { Issue } from '../../rules/types/issue.js';
import { findFailures, type Failure } from './failures.js';

/** The failures of a value that failed `rule`. */
export function listFailures(rule: Behaviour, value: unknown, run?: Run): Failure[] {
  const failures = findFailures(rule, value, MAX_ISSUES + 1, run);
  const excess = failures[MAX_ISSUES];
  if (!excess) return failures;
  return [...failures.slice(0, MAX_ISSUES), { path: [], rule: issueLimit, value, wording: excess.wording }];
}

/** The issue for a failure, in the user's wording if there is one. Its message has no path in front. */
export function wordFailure(failure: Failure, received?: string): Issue {
  const { rule, wording } = failure;
  const issue = toIssue(failure, received);
  if (!wording || rule.isOwnMessage) return issue;
  const { path, code, expected } = issue;
  const params = code === rule.code ? [...rule.params] : [];
  return { ...issue, ...wording({ code, params, path, expected, received: issue.received }) };
}

export function wordFailures(rule: Behaviour, value: unknown, run: Run | undefined): Issue[] {
  return listFailures(rule, value, run).map((failure) => wordFailure(failure));
}

/** A user's `Name: required` on the field `Name` looks as if it had its path in front, so the issue says that it has not. */
function withBareMessage(issue: Issue): Issue {
  const { path, message } = issue;
  const looksPrefixed = path.length > 0 && message.includes(': ') && message.startsWith(prefixPath(path, ''));
  return looksPrefixed ? { ...issue, bareMessage: message } : issue;
}

export function findNestedIssues(rule: Behaviour, value: unknown, run: Run | undefined): Issue[] {
  return wordFailures(rule, value, run).map(withBareMessage);
}

/** The same rule, whose failures are looked for in its causes and parts. */
export function withNestedIssues(rule: Rule): Rule {
  return rule.findIssues === findNestedIssues ? rule : { ...rule, findIssues: findNestedIssues };
}
