// Which alternative of a union a text is meant for.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import { domainOf } from '../../../rules/facts.js';
import type { Run } from '../../../rules/run.js';
import { inputSideOf } from '../analysis/input-side.js';
import { isLeaf } from '../analysis/structure.js';
import { contentsOf } from '../joins/reshaping.js';
import { type Contest, type Rival, runOf, FAILED, type Scope, type Sequence } from '../steps/step.js';

/** How many more texts `one` has kept than `other`, at the places that both have. */
function leadInText(one: unknown, other: unknown, run: Run): number {
  if (one === other || one === undefined || other === undefined) return 0;
  if (!hasProperties(one) || !hasProperties(other))
    return Number(typeof one === 'string') - Number(typeof other === 'string');
  // A recursive union compares the same two again at each level above.
  const leads = getOrAdd(memoOf<Map<object, number>>(run, leadInText), one, () => new Map<object, number>());
  return getOrAdd(leads, other, () => {
    leads.set(other, 0);
    const others = contentsOf(other);
    return [...contentsOf(one)].reduce((lead, [key, piece]) => lead + leadInText(piece, others.get(key), run), 0);
  });
}

/** Text that passes stays text. So an alternative that keeps it goes before an earlier one that would read it. */
export function* keepingTextFirst<R extends Rival>(
  alternatives: readonly R[],
  contest: Contest,
  scope: Scope,
): Sequence<readonly R[]> {
  const rivals = alternatives.filter(({ rule }) => domainOf(rule)?.types.length !== 0);
  if (rivals.length < 2 || rivals.every(({ rule }) => isLeaf(rule))) return alternatives;
  let best: { readonly alternative: R; readonly read: unknown } | undefined;
  for (const alternative of rivals) {
    // A key that is merely kept would count as text that has passed.
    const trial =
      scope.unknownKeys === 'keep'
        ? scope.with({ unknownKeys: 'drop' }).stepOf(inputSideOf(alternative.rule))
        : alternative.trial();
    const read = yield* contest.run(trial);
    if (read !== FAILED && (!best || leadInText(read, best.read, runOf(contest.state)) > 0))
      best = { alternative, read };
  }
  const first = best?.alternative;
  return first ? [first, ...alternatives.filter((alternative) => alternative !== first)] : alternatives;
}
