// What the plain parser and a generated one must agree on, so that each can hand a value to the other.
import type { Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';

/** What a step gives in place of an output. The state then has the reason, or the promise of an outcome. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for('typekit.failed');

/** What became of a value. `failure` counts only if the output is `FAILED`. */
export interface Outcome {
  readonly output: unknown;
  readonly failure: Rule;
}

/** The async tests of one parse. */
export interface Agenda {
  running: number;
  /** Those that wait for a free place, and the index of the next. */
  readonly queue: (() => void)[];
  next: number;
  /** Goes up whenever the parse goes on after a wait. */
  turn: number;
  isAborted: boolean;
}

/** The failures so far. An alternative of a union has a tally of its own, as its failures may be no issues. */
export interface Tally {
  count: number;
  /** The count when the piece at hand began. If it has grown since, that piece has counted its own failures. */
  countBeforePiece: number;
  readonly outer: Tally | undefined;
}

/** The objects that a recursive rule is inside of, innermost first. */
export interface Ancestry {
  readonly object: unknown;
  readonly step: Step;
  readonly outer: Ancestry | undefined;
}

/** What a parse needs in order to wait. */
export interface Waiting {
  readonly agenda: Agenda;
  readonly tally: Tally;
  readonly ancestry: Ancestry | undefined;
}

/** The state of one parse. */
export interface State {
  /**
   * Why the last step failed, as a rule that the value fails in the same way. The checks' own search finds the issues
   * in it, and no transform has to run again.
   */
  failure: Rule;
  /** Set where the last step has not failed, but has to wait. Its caller takes it. */
  pending: Promise<Outcome> | undefined;
  run: Run | undefined;
  /** Missing in a parse that cannot wait. */
  readonly waiting: Waiting | undefined;
}

export type Step = (value: unknown, state: State) => unknown;

export function fail(state: State, failure: Rule): typeof FAILED {
  state.failure = failure;
  return FAILED;
}
