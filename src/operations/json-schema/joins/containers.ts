// Writes several containers as the one that a parser builds for them. A piece that several describe gets their `allOf`.
import { attempt } from '../../../support/attempt.js';
import { restOf } from '../../../rules/of-value.js';
import type { ArrayRule, ObjectRule, RecordRule, Rule, TupleRule } from '../../../rules/rule.js';
import { withFields } from '../../../schema/derived/derive.js';
import { literalsRule } from '../../../schema/nodes/literals.js';
import { recordRule } from '../../../schema/nodes/record.js';
import { itemRuleAt, listShapeOf, tupleRule } from '../../../schema/nodes/tuple.js';
import { ifPresent } from '../../shared/joins.js';
import { joinRules } from './members.js';

type Keyed = ObjectRule | RecordRule;
type ListRule = ArrayRule | TupleRule;

const NO_VALUE = /* @__PURE__ */ literalsRule([]);
const ABSENT = /* @__PURE__ */ literalsRule([undefined]);

const fieldsOf = (rule: Keyed): ObjectRule['fields'] => (rule.kind === 'object' ? rule.fields : []);
const isExact = (rule: Keyed): boolean => rule.kind === 'object' && rule.isExact;

/** What one member asks of a field, which it may know only as one of its other keys. */
function demandOn(key: PropertyKey, member: Keyed): Rule | undefined {
  const own = fieldsOf(member).find((field) => field.key === key);
  if (own || typeof key === 'symbol') return own?.rule;
  const rest = restOf(member);
  if (!rest) return isExact(member) ? ABSENT : undefined;
  return attempt(() => rest.asKey.test(key)) === false ? ABSENT : ifPresent(rest.item);
}

function mergeKeyed(members: readonly Keyed[]): Rule {
  const keys = new Set(members.flatMap(fieldsOf).map((field) => field.key));
  const fields = [...keys].map((key) => ({ key, rule: joinRules(members.flatMap((one) => demandOn(key, one) ?? [])) }));
  if (members.some(isExact)) return withFields({ isExact: true, rest: undefined }, fields);
  const rests = members.flatMap((member) => restOf(member) ?? []);
  const rest = rests[0] && recordRule(joinRules(rests.map(({ key }) => key)), joinRules(rests.map(({ item }) => item)));
  return rest && fields.length === 0 ? rest : withFields({ isExact: false, rest }, fields);
}

function mergeLists(lists: readonly ListRule[]): Rule {
  const shapes = lists.map(listShapeOf);
  const least = Math.max(...shapes.map(({ minLength }) => minLength));
  const most = Math.min(...shapes.map(({ maxLength }) => maxLength));
  if (least > most) return NO_VALUE;
  const rulesAt = (index: number): Rule[] => lists.flatMap((list) => itemRuleAt(list, index) ?? []);
  const length = Math.min(most, Math.max(...shapes.map(({ items }) => items.length)));
  // An array's rule does not ask for an item to be there, as a tuple's own item may.
  const isOwnItem = (rule: Rule, index: number): boolean => shapes.some(({ items }) => items[index] === rule);
  const items = Array.from({ length }, (_, index) =>
    joinRules(rulesAt(index).map((rule) => (index < least || isOwnItem(rule, index) ? rule : ifPresent(rule)))),
  );
  return tupleRule(items, most === Infinity ? joinRules(rulesAt(length)) : undefined);
}

/** Gives `undefined` if one of the rules is no container that JSON has. */
export function mergeJsonContainers(rules: readonly Rule[]): Rule | undefined {
  const keyed = rules.filter((rule) => rule.kind === 'object' || rule.kind === 'record');
  const lists = rules.filter((rule) => rule.kind === 'array' || rule.kind === 'tuple');
  if (keyed.length + lists.length < rules.length) return undefined;
  if (lists.length === 0) return mergeKeyed(keyed);
  return keyed.length === 0 ? mergeLists(lists) : NO_VALUE;
}
