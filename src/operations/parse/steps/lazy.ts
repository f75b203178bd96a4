import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import type { Test } from '../../../rules/behaviour.js';
import type { LazyRule, Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { testRecursively } from '../../../schema/nodes/recursion.js';
import type { Ancestry, Waiting } from '../../shared/steps.js';
import { andThen, giveOutcome, takeOutcome } from '../waiting/sequence.js';
import { cutOffFailure, failureBy } from './failures.js';
import { createState, fail, FAILED, runOf, type Outcome, type Scope, type State, type Step } from './step.js';

/** What became of a value, and in which turn of the parse that was found. */
interface Finding {
  outcome: Outcome | Promise<Outcome>;
  readonly turn: number | undefined;
}

/** The step as a test, which leaves what it finds in the run. */
function testOf(step: Step, rule: Rule, waiting?: Waiting): Test {
  return (value, run) => {
    const state = createState(rule, run, waiting);
    const output = step(value, state);
    const isFailure = output === FAILED && !state.pending;
    memoOf<Finding>(run, step).set(value, { outcome: takeOutcome(output, state), turn: waiting?.agenda.turn });
    return !isFailure || (state.failure.test(value, run) === undefined ? undefined : false);
  };
}

/** Lazy rules with one target share its test, as they do in a check. */
const tests = /* @__PURE__ */ new WeakMap<Step, Test>();

function isInside(ancestry: Ancestry | undefined, object: unknown, step: Step): boolean {
  while (ancestry && !(ancestry.object === object && ancestry.step === step)) ancestry = ancestry.outer;
  return !!ancestry;
}

/** The check's own guard against recursion runs the step, so a parser has the same limits, and parses an object once. */
export function lazyStep(rule: LazyRule, scope: Scope): Step {
  const cutOff = cutOffFailure(rule);
  let target: Step | undefined;
  let test: Test | undefined;

  /** An outcome from an earlier turn may itself be waiting for this one, in a cycle. So the object is parsed anew. */
  const waitingTest = (step: Step, owner: Test, object: unknown, run: Run, waiting: Waiting): Test => {
    const known = memoOf<Finding>(run, step).get(object);
    if (known?.outcome instanceof Promise && known.turn !== waiting.agenda.turn) {
      memoOf(run, owner).delete(object);
      if (hasProperties(object) && isInside(waiting.ancestry, object, step)) return cutOff.test;
    }
    return testOf(step, rule, { ...waiting, ancestry: { object, step, outer: waiting.ancestry } });
  };

  const conclude = (finding: Finding, state: State): unknown =>
    andThen(giveOutcome(finding.outcome, state), state, (output) => {
      const { failure } = state;
      finding.outcome = { output, failure };
      return output === FAILED
        ? fail(
            state,
            failureBy(rule, () => failure),
          )
        : output;
    });

  scope.prepare(() => scope.stepOf(rule.target()), rule);
  return (value, state) => {
    target ??= scope.stepOf(rule.target());
    test ??= getOrAdd(tests, target, (step) => testOf(step, rule));
    const run = runOf(state);
    const ownTest = state.waiting ? waitingTest(target, test, value, run, state.waiting) : test;
    if (testRecursively(ownTest, value, run, test) === undefined) return fail(state, cutOff);
    return conclude(memoOf<Finding>(run, target).get(value) as Finding, state); // the test has left it there
  };
}
