// Unions that meet in an `allOf` are merged alternative by alternative, so their numbers of alternatives multiply.
import { getOrAdd } from '../../../support/get-or-add.js';
import { childrenOf, MAX_NESTED_LAZY } from '../../../rules/children.js';
import { fact } from '../../../rules/facts.js';
import { isReplacer, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { MAX_COMBINATIONS } from '../../shared/joins.js';
import { atAnyDepth, fieldsOfValue, isLeaf, rulesAt } from '../analysis/structure.js';

const hasUnion = /* @__PURE__ */ atAnyDepth((rule) => rule.kind === 'any' && !isLeaf(rule));

const countAlternatives: (rule: Rule) => number = /* @__PURE__ */ fact(1, (rule) => {
  const counts = isLeaf(rule) || isReplacer(rule) ? [] : childrenOf(rule).delegates.map(countAlternatives);
  return rule.kind === 'any' && counts.length > 0 ? counts.reduce((sum, count) => sum + count) : multiply(counts);
});

function multiply(counts: readonly number[]): number {
  return counts.reduce((product, count) => product * count, 1);
}

/** One place in the data. For each member, it lists the rules that the value there may meet. */
type Crossing = readonly (readonly Rule[])[];

function isPastLimit(crossing: Crossing): boolean {
  const counts = crossing.map((rules) => rules.reduce((most, rule) => Math.max(most, countAlternatives(rule)), 1));
  return counts.filter((count) => count > 1).length > 1 && multiply(counts) > MAX_COMBINATIONS;
}

/** Lists the places one level down: each field, and the first item, which stands for those of any collection. */
function crossingsInside(crossing: Crossing): Crossing[] {
  const keys = new Set([0, ...crossing.flat().flatMap((rule) => [...fieldsOfValue(rule).keys()])]);
  return [...keys].map((key) => crossing.map((rules) => [...new Set(rules.flatMap((rule) => rulesAt(rule, key)))]));
}

/** Gives the rule inside wrappers such as `optional`. */
function unwrapped(rule: Rule): Rule {
  return rulesOfValue(rule).find((inner) => isReplacer(inner) || childrenOf(inner).delegates.length !== 1) ?? rule;
}

/** Whether the unions of these members have too many combinations, at any one place in the data. */
export function hasTooManyCombinations(members: readonly Rule[]): boolean {
  const numbers = new Map<Rule, number>();
  const numberOf = (rule: Rule): number => getOrAdd(numbers, unwrapped(rule), () => numbers.size);
  const seen = new Set<string>();
  let level: Crossing[] = [members.map((member) => [member])];
  for (let depth = 0; level.length > 0 && depth <= MAX_NESTED_LAZY; depth++) {
    const crossings = level.flatMap((crossing) => {
      const unions = crossing.map((rules) => rules.filter(hasUnion)).filter((rules) => rules.length > 0);
      // The same rule in two members is merged with itself, at no cost.
      const distinct = new Map(unions.map((rules) => [rules.map(numberOf).join(), rules]));
      const name = [...distinct.keys()].join(' ');
      return distinct.size < 2 || seen.has(name) ? [] : (seen.add(name), [[...distinct.values()]]);
    });
    if (crossings.some(isPastLimit)) return true;
    level = crossings.flatMap(crossingsInside);
  }
  return false;
}
