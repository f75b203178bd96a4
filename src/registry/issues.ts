import { describe } from '../predicates/support/describe.js';
import { findFailures, nameOf, type Failure } from './failures.js';
import { prefixPath } from './format.js';
import { rejectAll, type Rule } from './rule.js';

/** One reason why a value failed a check. It never holds the value. */
export interface Issue {
  /** The keys and indexes that lead to the place. */
  readonly path: readonly PropertyKey[];
  readonly expected: string;
  /** What was there: `'number'`, `'NaN'`, `'null'`, or a class's name. */
  readonly received: string;
  /** All of the above in one line: `tags[2]: expected string, got number`. */
  readonly message: string;
}

const MAX_ISSUES = 100;

const issueLimit: Rule = {
  test: rejectAll,
  expected: 'at most 100 issues',
  message: 'more issues follow: at most 100 are listed',
};

function toIssue({ path, rule: { expected, message }, value }: Failure): Issue {
  const received = nameOf(value, describe);
  return { path, expected, received, message: prefixPath(path, message ?? `expected ${expected}, got ${received}`) };
}

/** The failures of a value that failed `rule`. Past the limit, one last entry says that there were more. */
export function listFailures(rule: Rule, value: unknown): Failure[] {
  const failures = findFailures(rule, value, MAX_ISSUES + 1);
  if (failures[MAX_ISSUES]) failures[MAX_ISSUES] = { path: [], rule: issueLimit, value };
  return failures;
}

export function explain(rule: Rule, value: unknown): Issue[] {
  return listFailures(rule, value).map(toIssue);
}
