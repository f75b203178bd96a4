import { describe } from '../support/describe.js';
import { UNREADABLE } from '../support/field.js';
import type { Behaviour, Part } from './behaviour.js';
import { toJsonParams } from './format.js';
import { prefixPath } from './path.js';
import type { Run } from './run.js';
import type { Issue } from './types/issue.js';
import { hasType } from './value-type.js';

/** What a piece of a value is, in the words of `nameOf`. */
export function receivedOf(value: unknown, nameOf: (value: unknown) => string = describe): string {
  return value === UNREADABLE ? 'a getter that throws' : nameOf(value);
}

function codeOf({ path, rule: { code, baseType }, value }: Part): string {
  if (value === UNREADABLE) return 'unreadable';
  // An unknown key may hold `undefined`, and a refinement may point at a field that is optional.
  if (value === undefined && path.length > 0 && code !== 'unknownKey' && code !== 'refine') return 'missing';
  return baseType && !hasType(value, baseType) ? baseType : code;
}

/** The issue for a piece that failed. Its message has no path in front. */
export function toIssue(part: Part, received: string = receivedOf(part.value)): Issue {
  const { path, rule } = part;
  const { expected, failedWord, isOwnMessage } = rule;
  const code = codeOf(part);
  const params = code === rule.code && !isOwnMessage ? toJsonParams(rule.shownParams ?? rule.params) : [];
  const message = rule.message ?? `expected ${expected}, got ${received}${failedWord ? ` (fails ${failedWord})` : ''}`;
  const issue = { path, code, params, expected, received, message };
  return isOwnMessage ? { ...issue, custom: true } : issue;
}

export function withPathInFront(issue: Issue): Issue {
  return { ...issue, message: prefixPath(issue.path, issue.message) };
}

/** Why a value failed `rule`, in messages that have no path in front. */
export function findIssues(rule: Behaviour, value: unknown, run?: Run): Issue[] {
  return rule.findIssues?.(rule, value, run) ?? [toIssue({ path: [], rule, value })];
}

/** The same, for a log or an error. */
export function explain(rule: Behaviour, value: unknown): Issue[] {
  return findIssues(rule, value).map(withPathInFront);
}
