import { MEMOS, type MemoHolder } from '../support/memo.js';

/** The second argument of a Standard Schema's `validate`. */
export interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** The state of one check of one value. It starts at the outermost `lazy` at the latest, and no other check can see it. */
export interface Run extends MemoHolder {
  /** How many nested objects a `lazy` has been entered at. */
  depth: number;
  /** The innermost of those objects. */
  innermost: unknown;
  /** The recursive rules that are testing the primitive at hand. */
  readonly entered: object[];
  /** What other libraries' schemas are given. */
  readonly options: StandardOptions | undefined;
}

export function createRun(options?: StandardOptions): Run {
  return { depth: 0, innermost: undefined, entered: [], options, [MEMOS]: new Map() };
}

/** The run for a value that is no part of the input. A recursive rule may come back to it, and the limits still count. */
export function sideRun(run: Run | undefined): Run | undefined {
  return run && { ...run, entered: [] };
}
