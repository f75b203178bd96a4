// A check from another version of typekit keeps its rule under another key, so here it can only be called.
import type { Test } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';

const tests = /* @__PURE__ */ new WeakSet<Test>();

export function markOtherVersion(test: Test): void {
  tests.add(test);
}

export function isOfOtherVersion(rule: Rule): boolean {
  return tests.has(rule.test);
}
