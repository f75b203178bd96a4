import type { Issue } from '../rules/types/issue.js';
import { badArgument } from '../support/describe.js';
import { getOrAdd } from '../support/get-or-add.js';
import { isRecord } from '../support/properties.js';
import { withoutPath } from './bare-message.js';

/** A key that has a dot or a bracket would be split after a dot, so it stands in brackets. */
function stepTo(key: PropertyKey, index: number): string {
  if (typeof key !== 'string') return `[${String(key)}]`;
  if (index === 0) return key;
  return /[.[]/.test(key) ? `[${key}]` : `.${key}`;
}

function requireIssues(issues: unknown): void {
  if (!Array.isArray(issues)) throw badArgument('The issues', 'an array', issues);
  for (const issue of issues) {
    const isIssue = isRecord(issue) && Array.isArray(issue.path) && typeof issue.message === 'string';
    if (!isIssue) throw badArgument('Each issue', 'an object with a path and a message', issue);
  }
}

/**
 * Groups the messages of issues under the names that a form uses, such as `lines[0].sku`. Those about the value as a
 * whole are under `''`. A locale, or any function of an issue, words them.
 *
 * @example
 * import { byField, en } from 'typekit/locales';
 *
 * byField(schema({ user: { age: 'atLeast(18)' } }).issues({ user: { age: 17 } }), en); // { 'user.age': ['Must be at least 18'] }
 */
export function byField(
  issues: readonly Issue[],
  locale: (issue: Issue) => string = (issue) => issue.message,
): Partial<Record<string, string[]>> {
  requireIssues(issues);
  if (typeof locale !== 'function') throw badArgument('The locale', 'a function', locale);
  const fields = new Map<string, string[]>();
  for (const issue of issues) {
    getOrAdd(fields, issue.path.map(stepTo).join(''), (): string[] => []).push(
      locale({ ...issue, message: withoutPath(issue) }),
    );
  }
  // This makes `__proto__` an own key, on an ordinary object that a server action may return.
  return Object.fromEntries(fields);
}
