// Which alternative of a union a text is meant for.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import { domainOf } from '../../../rules/facts.js';
import { hasKind } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { inputSideOf } from '../analysis/input-side.js';
import { atAnyDepth, isLeaf, rulesAt } from '../analysis/structure.js';
import { contentsOf } from '../joins/reshaping.js';
import { type Contest, type Rival, runOf, FAILED, type Scope, type Sequence } from '../steps/step.js';
import { withoutFallbacks } from './selection/fallbacks.js';

/** What an alternative has read at one place, with its rules for that place if it has any fallback. */
interface ReadPlace {
  readonly value: unknown;
  readonly rules: readonly Rule[];
}

const hasFallback = /* @__PURE__ */ atAnyDepth((rule) => rule.kind === 'fallback');

/** On an input side, a fallback hands on the text that has failed. */
function hasFallenBack({ value, rules }: ReadPlace, run: Run): boolean {
  return (
    rules.some((rule) => hasKind(rule, 'fallback')) && !rules.some((rule) => withoutFallbacks(rule).test(value, run))
  );
}

/** Text that is kept goes before a reading, and a reading before a fallback. */
function scoreOf(place: ReadPlace, run: Run): number {
  return hasFallenBack(place, run) ? -1 : Number(typeof place.value === 'string');
}

/** By how much `one` has the better score, over the places that both have. */
function leadOf(one: ReadPlace, other: ReadPlace, run: Run): number {
  const [mine, theirs] = [one.value, other.value];
  if (mine === undefined || theirs === undefined) return 0;
  const lead = scoreOf(one, run) - scoreOf(other, run);
  if (lead !== 0 || mine === theirs || !hasProperties(mine) || !hasProperties(theirs)) return lead;
  // A recursive union compares the same two again at each level above.
  const leads = getOrAdd(memoOf<Map<object, number>>(run, leadOf), mine, () => new Map<object, number>());
  return getOrAdd(leads, theirs, () => {
    leads.set(theirs, 0);
    const others = contentsOf(theirs);
    const at = ({ rules }: ReadPlace, key: PropertyKey, value: unknown): ReadPlace => ({
      value,
      rules: [...new Set(rules.flatMap((rule) => rulesAt(rule, key)))],
    });
    return [...contentsOf(mine)].reduce(
      (sum, [key, value]) => sum + leadOf(at(one, key, value), at(other, key, others.get(key)), run),
      0,
    );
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
  let best: { readonly alternative: R; readonly read: ReadPlace } | undefined;
  for (const alternative of rivals) {
    const inputSide = inputSideOf(alternative.rule);
    // A key that is merely kept would count as text that has passed.
    const trial =
      scope.unknownKeys === 'keep' ? scope.with({ unknownKeys: 'drop' }).stepOf(inputSide) : alternative.trial();
    const value = yield* contest.run(trial);
    if (value === FAILED) continue;
    const read = { value, rules: hasFallback(inputSide) ? [inputSide] : [] };
    if (!best || leadOf(read, best.read, runOf(contest.state)) > 0) best = { alternative, read };
  }
  const first = best?.alternative;
  return first ? [first, ...alternatives.filter((alternative) => alternative !== first)] : alternatives;
}
