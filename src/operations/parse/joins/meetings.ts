// Finds the rules of two members that can meet at one place in the data, without merging anything.
import { getOrAdd } from '../../../support/get-or-add.js';
import { childrenOf, MAX_NESTED_LAZY } from '../../../rules/children.js';
import { isReplacer, restOf } from '../../../rules/of-value.js';
import type { ArrayRule, TupleRule, Rule } from '../../../rules/rule.js';
import { itemRuleAt, listShapeOf } from '../../../schema/nodes/tuple.js';
import { fieldsOfValue, rulesAt } from '../analysis/structure.js';
import { areDisjoint } from './disjoint.js';
import { isSameRule, standsIn } from './same-rule.js';

/** A rule of the earlier member, and one of the later. */
export type Meeting = readonly [Rule, Rule];

const isKeyed = (rule: Rule): boolean => rule.kind === 'object' || rule.kind === 'record';

const isList = (rule: Rule): rule is ArrayRule | TupleRule => rule.kind === 'array' || rule.kind === 'tuple';

const meetingOf = (one: Rule | undefined, other: Rule | undefined): Meeting[] => (one && other ? [[one, other]] : []);

function fieldMeetings(one: Rule, other: Rule): Meeting[] {
  const keys = new Set([...fieldsOfValue(one).keys(), ...fieldsOfValue(other).keys()]);
  const [rest, otherRest] = [restOf(one), restOf(other)];
  return [
    ...[...keys].flatMap((key) => meetingOf(rulesAt(one, key)[0], rulesAt(other, key)[0])),
    ...meetingOf(rest?.key, otherRest?.key),
    ...meetingOf(rest?.item, otherRest?.item),
  ];
}

function itemMeetings(one: ArrayRule | TupleRule, other: ArrayRule | TupleRule): Meeting[] {
  // The index after the last item stands for the two rests.
  const length = Math.max(listShapeOf(one).items.length, listShapeOf(other).items.length) + 1;
  return Array.from({ length }, (_, index) => meetingOf(itemRuleAt(one, index), itemRuleAt(other, index))).flat();
}

/** Lists the rules that two containers have for one and the same piece. */
function pieceMeetings(one: Rule, other: Rule): Meeting[] {
  if (isKeyed(one) && isKeyed(other)) return fieldMeetings(one, other);
  if (isList(one) && isList(other)) return itemMeetings(one, other);
  const [ones = [], others = []] = [childrenOf(one).pieces, childrenOf(other).pieces];
  return one.kind === other.kind ? others.flatMap((piece, index) => meetingOf(ones[index], piece)) : [];
}

/** Lists the rules that `rule` hands its value on to. What a replacer or a negation holds is its own affair. */
function handedOn(rule: Rule): readonly Rule[] {
  return isReplacer(rule) || rule.kind === 'not' ? [] : childrenOf(rule).delegates;
}

/** Lists the meetings that follow from one. It opens the earlier rule as far as it goes, then the later, and then their pieces. */
function meetingsInside([one, other]: Meeting): Meeting[] {
  // A rule stays whole until it has met itself, as in `allOf(union, optional(union))`, or its parts would seem to be rivals.
  const awaitsItself = (): boolean => handedOn(other).length > 0 && standsIn(other, one);
  if (handedOn(one).length > 0 && !awaitsItself()) return handedOn(one).map((inner) => [inner, other]);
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
