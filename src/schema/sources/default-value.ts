import { attempt } from '../../support/attempt.js';
import { hasLazy } from '../../rules/facts.js';
import { explain } from '../../rules/issues.js';
import type { Rule } from '../../rules/rule.js';
import { withNestedIssues } from '../issues/nested-issues.js';
import { copyDeeply } from './deep-copy.js';

/** It calls no default's function, and builds no lazy rule. A parser checks the default again when it uses it. */
export function requirePassingDefault(rule: Rule, fallback: unknown): void {
  if (typeof fallback === 'function' || hasLazy(rule)) return;
  // The test may call a transform, which is free to change a default.
  if (attempt(() => rule.test(copyDeeply(fallback))) !== false) return;
  const problems = explain(withNestedIssues(rule), copyDeeply(fallback)).map((issue) => issue.message);
  throw new TypeError(`The default must pass its rule: ${problems.join('; ')}`);
}
