// The schemas that have no one right output. A parser refuses them before it sees any data.
import { getOrAdd } from '../../support/get-or-add.js';
import { childrenOf, reach } from '../../rules/children.js';
import { isAsync, parsedChildren } from '../../rules/facts.js';
import type { AllRule, Rule } from '../../rules/rule.js';
import type { ParserSettings } from '../shared/parsers.js';
import { hasKind, hasTransform, rulesOfValue } from './analysis/structure.js';
import { findUntypedNegation } from './text/negations.js';

/** The rules that two containers have for one and the same piece. */
function piecesInCommon(one: Rule, other: Rule): (readonly [Rule, Rule])[] {
  if (one.kind === 'object' && other.kind === 'object') {
    const rules = new Map(other.fields.map(({ key, rule }) => [key, rule]));
    return one.fields.flatMap(({ key, rule }) => (rules.has(key) ? [[rule, rules.get(key) ?? rule] as const] : []));
  }
  if (one.kind === 'tuple' && other.kind === 'tuple')
    return one.items.map((rule, index) => [rule, other.items[index] ?? rule]);
  const [family, otherFamily] = [one, other].map(
    ({ kind }) => ({ record: 'object', tuple: 'array' })[kind as string] ?? kind,
  ); // any kind may be looked up
  if (family !== otherFamily || !childrenOf(one).pieces) return [];
  const itemsOf = (rule: Rule): readonly Rule[] => ('item' in rule ? [rule.item] : (childrenOf(rule).pieces ?? []));
  return itemsOf(one).flatMap((item) => itemsOf(other).map((otherItem) => [item, otherItem] as const));
}

/** Whether two rules would each transform one value, in different ways. */
function transformsMeet(one: Rule, other: Rule, seen: Map<Rule, Set<Rule>>): boolean {
  const met = getOrAdd(seen, one, () => new Set<Rule>());
  if (one === other || met.has(other) || !hasTransform(one) || !hasTransform(other)) return false;
  met.add(other);
  const transformsOf = (rule: Rule): readonly Rule[] => rulesOfValue(rule).filter(({ kind }) => kind === 'transform');
  const [own, others] = [transformsOf(one), transformsOf(other)];
  if (own.length > 0 || others.length > 0)
    return own.length !== others.length || own.some((rule) => !others.includes(rule));
  const pairs = rulesOfValue(one).flatMap((a) => rulesOfValue(other).flatMap((b) => piecesInCommon(a, b)));
  return pairs.some(([a, b]) => transformsMeet(a, b, seen));
}

function findFaultInAll({ members }: AllRule): string | undefined {
  if (members.slice(0, -1).some((member) => hasKind(member, 'transform'))) {
    return 'In allOf, a later member would test the input of a transform, and not its result. Write transform(rule, fn, outputRule) to test the result, or transform(allOf(rule, other), fn) to test the input';
  }
  const seen = new Map<Rule, Set<Rule>>();
  const transforming = members.filter(hasTransform);
  if (
    !transforming.some((one, index) => transforming.slice(index + 1).some((other) => transformsMeet(one, other, seen)))
  )
    return undefined;
  return 'Two members of allOf transform the same value. To run them in turn, write transform(transform(rule, first), second)';
}

function findFault(rule: Rule): string | undefined {
  if (rule.kind === 'all') return findFaultInAll(rule);
  if (rule.kind !== 'not' || !isAsync(rule.inner)) return undefined;
  return 'An async rule cannot stand under not. Negate its test instead: refineAsync(rule, async (value) => !(await test(value)))';
}

/** What is wrong with a schema, for a `TypeError`. It builds lazy rules. */
export function findRefusal({ rule, from }: ParserSettings): string | undefined {
  const rules = reach([rule], parsedChildren);
  return rules.map(findFault).find(Boolean) ?? (from && findUntypedNegation(rule, rules));
}
