import { memoOf } from '../../support/memo.js';
import type { Test } from '../../rules/behaviour.js';
import type { LazyRule, Rule } from '../../rules/rule.js';
import { depthLimit } from '../../schema/limits.js';
import { testRecursively } from '../../schema/recursion.js';
import { createState, fail, FAILED, failureOf, runOf, type Scope, type Step } from './step.js';

/** What became of a value: its output, or its failure. */
type Outcome = unknown;

const tests = /* @__PURE__ */ new WeakMap<Step, Test>();

/** The step as a test, which leaves each outcome in the run. Lazy rules with one target share it, as they do in a check. */
function testOf(step: Step, rule: Rule): Test {
  const test: Test = (value, run) => {
    const state = createState(rule, run);
    const output = step(value, state);
    memoOf<Outcome>(run, step).set(value, output === FAILED ? state.failure : output);
    return output !== FAILED || (state.failure.test(value, run) === undefined ? undefined : false);
  };
  if (!tests.has(step)) tests.set(step, test);
  return tests.get(step) ?? test;
}

/** The check's own guard against recursion runs the step, so a parser has the same limits, and parses an object once. */
export function lazyStep(rule: LazyRule, scope: Scope): Step {
  const cutOff = failureOf(rule, { test: () => undefined, cause: () => depthLimit });
  let target: Step | undefined;
  let test: Test | undefined;
  return (value, state) => {
    target ??= scope.stepOf(rule.target());
    test ??= testOf(target, rule);
    const run = runOf(state);
    const verdict = testRecursively(test, value, run);
    if (verdict === undefined) return fail(state, cutOff);
    const outcome = memoOf<Outcome>(run, target).get(value);
    return verdict ? outcome : fail(state, failureOf(rule, { cause: () => outcome as Rule })); // as the verdict says
  };
}
