import { UNREADABLE } from '../support/field.js';
import type { Behaviour } from '../rules/behaviour.js';
import { issueLimit, MAX_ISSUES } from '../rules/issue-limit.js';
import { createIssue, receivedOf, withPathInFront } from '../rules/issues.js';
import type { Rule } from '../rules/rule.js';
import type { Issue } from '../rules/types/issue.js';
import { findFailures, type Failure } from './failures.js';

/** At most `MAX_ISSUES` failures of `value`, and then one that says so if there are more. */
export function capFailures(failures: Failure[], value: unknown): Failure[] {
  const excess = failures[MAX_ISSUES];
  if (!excess) return failures;
  return [...failures.slice(0, MAX_ISSUES), { path: [], rule: issueLimit, value, wording: excess.wording }];
}

/** The failures of a value that failed `rule`. */
export function listFailures(rule: Behaviour, value: unknown): Failure[] {
  return capFailures(findFailures(rule, value, MAX_ISSUES + 1), value);
}

function codeOf({ path, rule, value }: Failure): string {
  if (value === UNREADABLE) return 'unreadable';
  // An unknown key may hold `undefined`, and a refinement may point at a field that is optional.
  const isMissing = value === undefined && path.length > 0 && rule.code !== 'unknownKey' && rule.code !== 'refine';
  return isMissing ? 'missing' : rule.code;
}

/** The issue for a failure, in the user's wording if there is one. Its message has no path in front. */
export function wordFailure(failure: Failure, received: string = receivedOf(failure.value)): Issue {
  const { path, rule, wording } = failure;
  const issue = createIssue(path, rule, received);
  if (!wording || rule.isOwnMessage) return issue;
  const code = codeOf(failure);
  const params = code === rule.code ? [...rule.params] : [];
  return { ...issue, message: wording({ code, params, path, expected: issue.expected, received }) ?? issue.message };
}

function findIssues(rule: Behaviour, value: unknown): Issue[] {
  return listFailures(rule, value).map((failure) => withPathInFront(wordFailure(failure)));
}

/** The same rule, whose failures are looked for in its causes and parts. */
export function withNestedIssues(rule: Rule): Rule {
  return rule.findIssues === findIssues ? rule : { ...rule, findIssues };
}
