// `paid[1]=on` says that the box at index 0 was left unchecked. To close that gap would move the tick to another row.
import { memoOf } from '../../../../support/memo.js';
import { rejection, type Behaviour } from '../../../../rules/behaviour.js';
import type { Run } from '../../../../rules/run.js';

/** One short key can ask for any number of items, so a whole parse has this many to give. */
const MAX_GAPS = 1000;

export const tooManyGaps: Behaviour = /* @__PURE__ */ rejection(
  'tooManyGaps',
  `at most ${MAX_GAPS} unchecked items`,
  `the indexes leave out more than the limit of ${MAX_GAPS} items`,
);

/** The memo has the gaps of each list, and under this key their sum. */
const TOTAL = 'total';

/** Whether the parse can afford these gaps. A list counts once, however many rules read it. */
function spendGaps(count: number, list: unknown, run: Run): boolean {
  const spent = memoOf<number>(run, spendGaps);
  if (count === 0 || spent.has(list)) return true;
  const total = (spent.get(TOTAL) ?? 0) + count;
  if (total > MAX_GAPS) return false;
  spent.set(list, count).set(TOTAL, total);
  return true;
}

/** Puts the items of the list `sent` at their `indexes`, which ascend. It gives `undefined` if that leaves too many gaps. */
export function keepingGaps(
  items: readonly unknown[],
  indexes: readonly string[],
  sent: unknown,
  run: Run,
): unknown[] | undefined {
  const length = Number(indexes.at(-1)) + 1;
  if (!spendGaps(length - items.length, sent, run)) return undefined;
  const placed = Array.from<unknown>({ length });
  for (const [position, item] of items.entries()) placed[Number(indexes[position])] = item;
  return placed;
}
