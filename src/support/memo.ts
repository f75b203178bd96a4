import { getOrAdd } from './get-or-add.js';
import { hasProperties } from './properties.js';

/** Where one run of a schema keeps what it has found out. A second copy of the package knows the key too. */
export const MEMOS: unique symbol = /* @__PURE__ */ Symbol.for('typekit.memos.1');

export interface MemoHolder {
  readonly [MEMOS]: Map<object, Map<unknown, unknown>>;
}

/** What `owner` has found out about each object in this run. Without a run, the memo is new. */
export function memoOf<Finding>(run: unknown, owner: object): Map<unknown, Finding> {
  // Only a run has this key, and only `owner` writes to its memo.
  const memos = hasProperties(run) && (run[MEMOS] as Map<object, Map<unknown, Finding>> | undefined);
  return memos ? getOrAdd(memos, owner, createMemo<Finding>) : createMemo();
}

function createMemo<Finding>(): Map<unknown, Finding> {
  return new Map();
}
