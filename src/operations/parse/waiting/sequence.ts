// How one step follows another, whether or not the first has to wait.
import { issueLimit } from '../../../rules/issue-limit.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { Rule } from '../../../rules/rule.js';
import { withPlan } from '../../shared/plans.js';
import { fail, FAILED, runOf, type Outcome, type Sequence, type State, type Step } from '../steps/step.js';

/** The outcome of a test that was not started, as the parse has failed anyway. No step goes on from it. */
export const SKIPPED: Outcome = {
  output: FAILED,
  failure: /* @__PURE__ */ Object.assign(/* @__PURE__ */ opaqueRule(issueLimit.test, ''), issueLimit),
};

/** Takes the outcome of the last step out of the state. */
export function takeOutcome(output: unknown, state: State): Outcome | Promise<Outcome> {
  const { pending, failure } = state;
  state.pending = undefined;
  return pending ?? { output, failure };
}

/** Makes an outcome that of the last step. */
export function giveOutcome(outcome: Outcome | Promise<Outcome>, state: State): unknown {
  if (outcome instanceof Promise) {
    // Another step may throw first, and then nobody waits for this one.
    outcome.catch(() => undefined);
    state.pending = outcome;
    return FAILED;
  }
  state.failure = outcome.failure;
  return outcome.output;
}

/** Goes on with `next` once `awaited` is there, at the same depth of the data. */
export function resumeAfter<T>(awaited: Promise<T>, state: State, next: (result: T) => unknown): unknown {
  const run = runOf(state);
  const { depth, innermost } = run;
  const outcome = awaited.then((result) => {
    if (result === SKIPPED || state.waiting?.agenda.isAborted) return SKIPPED;
    if (state.waiting) state.waiting.agenda.turn++;
    Object.assign(run, { depth, innermost });
    const output = next(result);
    return output === SKIPPED ? SKIPPED : takeOutcome(output, state);
  });
  return giveOutcome(outcome, state);
}

/** Hands the output of the last step to `next`: at once, or when the wait is over. */
export function andThen(output: unknown, state: State, next: (output: unknown) => unknown): unknown {
  const { pending } = state;
  if (!pending) return next(output);
  state.pending = undefined;
  return resumeAfter(pending, state, (outcome) => next(giveOutcome(outcome, state)));
}

/** Runs a step in a state of its own, and makes its outcome that of `state`. */
export function runApart(step: Step, value: unknown, own: State, state: State): unknown {
  return giveOutcome(takeOutcome(step(value, own), own), state);
}

/** Takes the output of a step, or `FAILED`, with the value that the step was given. */
export type Finish = (output: unknown, value: unknown, state: State) => unknown;

export function finishLater(finish: Finish, value: unknown, state: State): unknown {
  return andThen(FAILED, state, (output) => finish(output, value, state));
}

export function followedBy(step: Step, finish: Finish): Step {
  const resume: Step = (value, state) => finishLater(finish, value, state);
  const both: Step = (value, state) => {
    const output = step(value, state);
    return state.pending ? resume(value, state) : finish(output, value, state);
  };
  return withPlan(both, { kind: 'followed', step, finish, resume });
}

/** The same step, whose failure `explain` makes into another. */
export function onFailure(step: Step, explain: (failure: Rule, value: unknown, state: State) => Rule): Step {
  const finish: Finish = (output, value, state) =>
    output === FAILED ? fail(state, explain(state.failure, value, state)) : output;
  const resume: Step = (value, state) =>
    state.pending ? finishLater(finish, value, state) : finish(FAILED, value, state);
  const both: Step = (value, state) => {
    const output = step(value, state);
    return output === FAILED ? resume(value, state) : output;
  };
  return withPlan(both, { kind: 'followed', step, finish: undefined, resume });
}

function followLater(sequence: Sequence, state: State): unknown {
  return andThen(FAILED, state, (output) => follow(sequence, state, output));
}

/** The steps are called from here, where they take little stack and can be waited for. */
export function follow(sequence: Sequence, state: State, output?: unknown): unknown {
  for (let next = sequence.next(output); ; next = sequence.next(output)) {
    if (next.done) return next.value;
    output = next.value[0](next.value[1], state);
    if (state.pending) return followLater(sequence, state);
  }
}
