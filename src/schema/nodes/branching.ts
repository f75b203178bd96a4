// Unions inside unions can lead to one object by more paths than the data has bytes.
import { getOrAdd } from '../../support/get-or-add.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties } from '../../support/properties.js';
import type { Test, Verdict } from '../../rules/behaviour.js';
import { isBranching } from '../../rules/facts.js';
import type { AllRule, UnionRule } from '../../rules/rule.js';
import { createRun } from '../../rules/run.js';

/** The same test, which decides each object once in a run. */
export function remembering(test: Test): Test {
  return (value, run = createRun()) =>
    hasProperties(value) ? getOrAdd(memoOf<Verdict>(run, test), value, () => test(value, run)) : test(value, run);
}

/** The same rule, kept linear in time where it needs to be. */
export function keptLinear<R extends AllRule | UnionRule>(rule: R): R {
  return isBranching(rule) ? { ...rule, test: remembering(rule.test) } : rule;
}
