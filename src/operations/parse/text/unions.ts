// Which alternative of a union a text is meant for.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import { domainOf } from '../../../rules/facts.js';
import type { Choice, Tagging } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { inputSideOf } from '../analysis/input-side.js';
import { isLeaf } from '../analysis/structure.js';
import { contentsOf } from '../joins/reshaping.js';
import { runOf, type State, FAILED, type Scope, type Step } from '../steps/step.js';
import type { Alternative } from '../unions/alternative.js';
import type { Sequence } from '../waiting/sequence.js';
import { meaningsOf } from './readings.js';

/** The choices that a tag may stand for. Text may stand for several, such as `1` and `true`. */
export function choicesOfText({ choices }: Tagging, tag: unknown, { from }: Scope): Choice[] {
  // A tag may be a box, which sends nothing or several values.
  const sent = from === 'form' && Array.isArray(tag) ? (tag.at(-1) as unknown) : tag; // declared as any
  const meanings = typeof sent === 'string' ? meaningsOf(sent) : [sent];
  if (from === 'form' && sent === undefined) meanings.push(false);
  return meanings.flatMap((meaning) => choices.get(meaning) ?? []);
}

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
export function* keepingTextFirst(
  alternatives: readonly Alternative[],
  attempt: (step: Step) => Sequence,
  scope: Scope,
  state: State,
): Sequence<readonly Alternative[]> {
  const rivals = alternatives.filter(({ rule }) => domainOf(rule)?.types.length !== 0);
  if (rivals.length < 2 || rivals.every(({ rule }) => isLeaf(rule))) return alternatives;
  let best: { readonly alternative: Alternative; readonly read: unknown } | undefined;
  for (const alternative of rivals) {
    // A key that is merely kept would count as text that has passed.
    const trial =
      scope.unknownKeys === 'keep'
        ? scope.with({ unknownKeys: 'drop' }).stepOf(inputSideOf(alternative.rule))
        : alternative.trial();
    const read = yield* attempt(trial);
    if (read !== FAILED && (!best || leadInText(read, best.read, runOf(state)) > 0)) best = { alternative, read };
  }
  const first = best?.alternative;
  return first ? [first, ...alternatives.filter((alternative) => alternative !== first)] : alternatives;
}
