// Finds the rules of two members that can meet at one place in the data, without merging anything.
import { getOrAdd } from '../../../support/get-or-add.js';
import { childrenOf, MAX_NESTED_LAZY } from '../../../rules/children.js';
import type { Rule } from '../../../rules/rule.js';
import { restOf, isReplacer } from '../analysis/structure.js';
import { areDisjoint } from './disjoint.js';
import { isSameRule } from './same-rule.js';

/** A rule of the earlier member, and one of the later. */
export type Meeting = readonly [Rule, Rule];

const isKeyed = (rule: Rule): boolean => rule.kind === 'object' || rule.kind === 'record';

function fieldMeetings(one: Rule, other: Rule): Meeting[] {
  const [ones, others] = [one, other].map(
    (rule) => new Map(rule.kind === 'object' ? rule.fields.map((field) => [field.key, field.rule]) : []),
  );
  const [rest, otherRest] = [restOf(one), restOf(other)];
  const meetings = [...new Set([...(ones?.keys() ?? []), ...(others?.keys() ?? [])])].flatMap((key): Meeting[] => {
    const [first, second] = [ones?.get(key) ?? rest?.item, others?.get(key) ?? otherRest?.item];
    return first && second ? [[first, second]] : [];
  });
  return rest && otherRest ? [...meetings, [rest.key, otherRest.key], [rest.item, otherRest.item]] : meetings;
}

/** Lists the rules that two containers have for one and the same piece. */
function pieceMeetings(one: Rule, other: Rule): Meeting[] {
  if (isKeyed(one) && isKeyed(other)) return fieldMeetings(one, other);
  const [ones = [], others = []] = [childrenOf(one).pieces, childrenOf(other).pieces];
  if (one.kind === other.kind)
    return others.flatMap((piece, index): Meeting[] => (ones[index] ? [[ones[index], piece]] : []));
  const areLists = [one, other].every(({ kind }) => kind === 'array' || kind === 'tuple');
  return areLists ? ones.flatMap((piece) => others.map((otherPiece): Meeting => [piece, otherPiece])) : [];
}

/** Lists the rules that `rule` hands its value on to. What a replacer or a negation holds is its own affair. */
function handedOn(rule: Rule): readonly Rule[] {
  return isReplacer(rule) || rule.kind === 'not' ? [] : childrenOf(rule).delegates;
}

/** Lists the meetings that follow from one. It opens the earlier rule as far as it goes, then the later, and then their pieces. */
function meetingsInside([one, other]: Meeting): Meeting[] {
  if (handedOn(one).length > 0) return handedOn(one).map((inner) => [inner, other]);
  if (handedOn(other).length > 0) return handedOn(other).map((inner) => [one, inner]);
  return pieceMeetings(one, other);
}

/**
 * Lists the meetings of two rules at every depth, each once. It leaves out a rule that meets itself, rules that no value
 * can pass both of, and the meetings that `isHarmless` picks, with all that follows from those.
 */
export function meetingsOf(start: Meeting, isHarmless: (meeting: Meeting) => boolean): Meeting[] {
  const seen = new Map<Rule, Set<Rule>>();
  const queue = [{ meeting: start, lazyDepth: 0 }];
  const meetings: Meeting[] = [];
  for (const { meeting, lazyDepth } of queue) {
    const [one, other] = meeting;
    const met = getOrAdd(seen, one, () => new Set<Rule>());
    if (met.has(other) || lazyDepth > MAX_NESTED_LAZY) continue;
    met.add(other);
    if (isHarmless(meeting) || isSameRule(one, other) || areDisjoint(one, other)) continue;
    meetings.push(meeting);
    const isNested = meeting.some((rule) => rule.kind === 'lazy' && rule.isNested);
    for (const inner of meetingsInside(meeting))
      queue.push({ meeting: inner, lazyDepth: lazyDepth + Number(isNested) });
  }
  return meetings;
}
