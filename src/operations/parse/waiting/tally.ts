// A parse that can wait starts every piece at once, so it counts its failures as it goes, and stops at the limit on
// issues. Only a failure that is sure to be listed may count.
import { MAX_ISSUES } from '../../../rules/issue-limit.js';
import { withPlan } from '../../shared/plans.js';
import type { Outcome, Tally } from '../../shared/steps.js';
import { createState, FAILED, runOf, type State, type Step } from '../steps/step.js';
import { followedBy, giveOutcome, SKIPPED, takeOutcome } from './sequence.js';

/** Whether a further failure would not be listed. */
export function isFull(tally: Tally | undefined): boolean {
  while (tally && tally.count <= MAX_ISSUES) tally = tally.outer;
  return !!tally;
}

/** Runs a step whose failure may be made good, as by another alternative. What fails inside it counts only for itself. */
export function runTentatively(step: Step, value: unknown, state: State): unknown {
  const { waiting } = state;
  if (!waiting) return step(value, state);
  const tally = { count: 0, countBeforePiece: 0, outer: waiting.tally };
  const own = createState(state.failure, runOf(state), { ...waiting, tally });
  const outcome = takeOutcome(step(value, own), own);
  // A test that was skipped for the step's own failures fails the step, and not the whole parse.
  const settle = (late: Outcome): Outcome => (late === SKIPPED && !isFull(waiting.tally) ? { ...late } : late);
  return giveOutcome(outcome instanceof Promise ? outcome.then(settle) : settle(outcome), state);
}

/** Takes the first step in a parse that can wait, and the second in any other. */
function forWaiting(ifWaiting: Step, otherwise: Step): Step {
  const step: Step = (value, state) => (state.waiting ? ifWaiting : otherwise)(value, state);
  return withPlan(step, { kind: 'waiting', ifWaiting, step: otherwise });
}

/** The same step, which always runs tentatively. */
export function tentative(step: Step): Step {
  return forWaiting((value, state) => runTentatively(step, value, state), step);
}

/** Counts the failure of a value whose every tentative step has failed. */
export function countFailure(state: State): void {
  if (state.waiting) state.waiting.tally.count++;
}

/** The same step, for a rule whose failure is one issue, however many pieces have failed. */
export function asOneIssue(step: Step): Step {
  const counted = followedBy(tentative(step), (output, _value, state) => {
    if (output === FAILED) countFailure(state);
    return output;
  });
  return forWaiting(counted, step);
}
