import { describe } from '../predicates/support/describe.js';
import type { Rule } from './rule.js';
import type { Issue } from './types/issue.js';

/** An issue about the value as a whole. */
export function createIssue({ expected, message }: Rule, received: string): Issue {
  return { path: [], expected, received, message: message ?? `expected ${expected}, got ${received}` };
}

/** Why a value failed `rule`. */
export function explain(rule: Rule, value: unknown): Issue[] {
  return rule.findIssues?.(rule, value) ?? [createIssue(rule, describe(value))];
}
