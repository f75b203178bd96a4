// What keeps a recursive rule linear in time, and bounded in depth.
import { isStackOverflow } from '../../predicates/shared/overflow.js';
import { memoOf } from '../../support/memo.js';
import { hasProperties } from '../../support/properties.js';
import type { Test, Verdict } from '../../rules/behaviour.js';
import { createRun, type Run } from '../../rules/run.js';
import { MAX_DEPTH } from '../issues/limits.js';

/** Before this depth, a full call stack is a predicate's own fault and not the data's. */
const MIN_OVERFLOW_DEPTH = 32;
/** How many calls must still fit on the stack at each deeper level. */
const SPARE_CALLS = 300;

/**
 * Overflows the call stack if it is nearly full. Left to overflow inside a predicate, it could be taken for data that
 * throws, and so for a plain failure, which a negation would pass.
 */
function probeStack(calls: number): number {
  return calls === 0 ? 0 : probeStack(calls - 1) + 1;
}

/** A primitive has no parts, so a rule that comes back to it would do so for ever. */
function testPrimitive(test: Test, value: unknown, run: Run, owner: Test): Verdict {
  if (run.entered.includes(owner)) return undefined;
  run.entered.push(owner);
  try {
    return test(value, run);
  } finally {
    run.entered.pop();
  }
}

/**
 * Runs the test of a recursive rule. It decides each object once in a run, and leaves what is too deep undecided.
 * A test that stands in for another names it as `owner`, so that the two share what is decided.
 */
export function testRecursively(test: Test, value: unknown, run: Run = createRun(), owner: Test = test): Verdict {
  if (!hasProperties(value)) return testPrimitive(test, value, run, owner);
  const verdicts = memoOf<Verdict>(run, owner);
  if (verdicts.has(value)) return verdicts.get(value);

  const { depth, innermost } = run;
  const level = value === innermost ? depth : depth + 1;
  if (level > MAX_DEPTH) return undefined;
  // Until its test ends the object is undecided, which is what a cycle finds.
  verdicts.set(value, undefined);
  run.depth = level;
  run.innermost = value;
  try {
    if (level > MIN_OVERFLOW_DEPTH) probeStack(SPARE_CALLS);
    const verdict = test(value, run);
    verdicts.set(value, verdict);
    return verdict;
  } catch (error) {
    if (level < MIN_OVERFLOW_DEPTH || !isStackOverflow(error)) throw error;
    return undefined;
  } finally {
    run.depth = depth;
    run.innermost = innermost;
  }
}
