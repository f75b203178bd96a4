// A rule may come back to itself through a transform of a primitive, as text that decodes to more text does.
import type { Test, Verdict } from '../../rules/behaviour.js';
import type { Run } from '../../rules/run.js';
import { testRecursively } from './recursion.js';

/** Owns the verdicts on the objects that stand for these levels. Each is new, so none is asked for again. */
const LEVELS: Test = () => undefined;

/**
 * Runs `test` on the result of such a transform. No object of the input counts that as a level, so this does. Past the
 * limit, or with a full call stack, the verdict is undecided.
 */
export function testOneLevelDown(test: Test, result: unknown, run: Run): Verdict {
  const side = { ...run, entered: [] };
  const enter: Test = () => {
    // A lazy rule that is entered at the result must not count it again.
    side.innermost = result;
    return test(result, side);
  };
  return testRecursively(enter, {}, side, LEVELS);
}
