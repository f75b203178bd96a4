// Which alternative of a union a text is meant for.
import { readField } from '../../../support/field.js';
import { hasProperties } from '../../../support/properties.js';
import type { Choice, Tagging } from '../../../rules/rule.js';
import { itemsOf } from '../join.js';
import { FAILED, type Scope, type Step } from '../steps/step.js';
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
function leadInText(one: unknown, other: unknown, seen: Set<unknown>): number {
  if (one === other || one === undefined || other === undefined) return 0;
  if (!hasProperties(one) || !hasProperties(other))
    return Number(typeof one === 'string') - Number(typeof other === 'string');
  if (seen.has(one)) return 0;
  seen.add(one);
  const [ones, others] = [itemsOf(one) ?? one, itemsOf(other) ?? other];
  let lead = 0;
  for (const key of Object.keys(ones)) lead += leadInText(readField(ones, key), readField(others, key), seen);
  return lead;
}

/** Text that passes stays text. So an alternative that keeps it goes before an earlier one that would read it. */
export function* keepingTextFirst<Alternative extends { readonly trial: Step }>(
  alternatives: readonly Alternative[],
  value: object,
): Generator<readonly [Step, unknown], readonly Alternative[], unknown> {
  let best: { readonly alternative: Alternative; readonly read: unknown } | undefined;
  for (const alternative of alternatives) {
    const read = yield [alternative.trial, value];
    if (read !== FAILED && (!best || leadInText(read, best.read, new Set()) > 0)) best = { alternative, read };
    if (best?.read === value) break;
  }
  const first = best?.alternative;
  return first ? [first, ...alternatives.filter((alternative) => alternative !== first)] : alternatives;
}
