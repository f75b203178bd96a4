// How the copy for a transform's function is made. Each piece is a generator, so deep data takes no call stack.
import type { Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { NO_OUTPUT } from '../converted.js';

/** Stands for a copy that the depth limit has left undecided. */
export const CUT_OFF: unique symbol = /* @__PURE__ */ Symbol('cut off');

/** Whether there is no copy, because a parser would fail. */
export function isLost(copy: unknown): boolean {
  return copy === NO_OUTPUT || copy === CUT_OFF;
}

export interface Context {
  readonly run: Run;
  /** Stands for the transform that gets the copy. It may change what it gets, so it shares no copy with another. */
  readonly owner: object;
  /** Whether the copy is only for the keys that a later alternative of a union adds. */
  readonly isForLaterKeys: boolean;
}

/** A value, with all the rules that describe it. It has passed each of them. */
export type Piece = readonly [rules: readonly Rule[], value: unknown, context: Context];

/** Makes one copy. It yields each piece that it needs, and is given that piece's copy. */
export type Copying = Generator<Piece, unknown, unknown>;
