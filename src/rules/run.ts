import { MEMOS, type MemoHolder } from '../support/memo.js';

/** The state of one check of one value. The outermost `lazy` starts it, and no other check can see it. */
export interface Run extends MemoHolder {
  /** How many nested objects a `lazy` has been entered at. */
  depth: number;
  /** The innermost of those objects. */
  innermost: unknown;
  /** The recursive rules that are testing the primitive at hand. */
  readonly entered: object[];
}

export function createRun(): Run {
  return { depth: 0, innermost: undefined, entered: [], [MEMOS]: new Map() };
}
