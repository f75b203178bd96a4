import { describe } from '../support/describe.js';
import { UNREADABLE } from '../support/field.js';
import type { Behaviour, Part } from './behaviour.js';
import { prefixPath } from './path.js';
import type { Issue } from './types/issue.js';

/** An issue whose message has no path in front. */
export function createIssue(path: readonly PropertyKey[], rule: Behaviour, received: string): Issue {
  const { expected, failedWord } = rule;
  const message = rule.message ?? `expected ${expected}, got ${received}${failedWord ? ` (fails ${failedWord})` : ''}`;
  return { path, expected, received, message };
}

/** What a piece of a value is, in the words of `nameOf`. */
export function receivedOf(value: unknown, nameOf: (value: unknown) => string = describe): string {
  return value === UNREADABLE ? 'a getter that throws' : nameOf(value);
}

export function toIssue({ path, rule, value }: Part): Issue {
  return createIssue(path, rule, receivedOf(value));
}

export function withPathInFront(issue: Issue): Issue {
  const { path, expected, received, message } = issue;
  return { path, expected, received, message: prefixPath(path, message) };
}

/** Why a value failed `rule`. */
export function explain(rule: Behaviour, value: unknown): Issue[] {
  return rule.findIssues?.(rule, value) ?? [createIssue([], rule, describe(value))];
}
