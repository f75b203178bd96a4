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

function toIssue({ path, rule: { expected, message }, value }: Failure): Issue {
  const received = nameOf(value, describe);
  return { path, expected, received, message: prefixPath(path, message ?? `expected ${expected}, got ${received}`) };
}

/** The failures of a value that failed `rule`. Past the limit, one last entry says that there were more. */
export function listFailures(rule: Rule, value: unknown): Failure[] {
  const failures = findFailures(rule, value, MAX_ISSUES + 1);
  if (failures.length > MAX_ISSUES) {
    const expected = `at most ${MAX_ISSUES} issues`;
    const message = `there are more issues: only the first ${MAX_ISSUES} are listed`;
    failures[MAX_ISSUES] = { path: [], rule: { test: rejectAll, expected, message }, value };
  }
  return failures;
}

export function explain(rule: Rule, value: unknown): Issue[] {
  return listFailures(rule, value).map(toIssue);
}
