// What a rule leads to, through its inner rules.
import { childrenOf, reach } from '../../rules/children.js';
import { parsedChildren } from '../../rules/facts.js';
import { hasKind } from '../../rules/of-value.js';
import type { LazyRule, Rule } from '../../rules/rule.js';
import { errorAt, type Place } from './conversion.js';

/** Past this many lazy rules, one inside another, they are taken to go on for ever. */
const MAX_LAZY_DEPTH = 100;

/** The place inside a lazy rule. */
export function enterLazy(place: Place): Place {
  if (place.lazyDepth < MAX_LAZY_DEPTH) return { ...place, lazyDepth: place.lazyDepth + 1 };
  throw errorAt(
    { ...place, path: place.path.length > 60 ? `${place.path.slice(0, 60)}…` : place.path },
    'lazy builds a new rule at every level, so its JSON Schema has no end. Keep the check in a variable, and return that',
  );
}

/** A rule, and those that test the very value that it does. */
export function rulesTestingValue(...rules: Rule[]): Rule[] {
  return reach(rules, (rule) => childrenOf(rule).delegates);
}

/** Whether one of these rules describes the value itself by a rule of one of these kinds. What is negated describes nothing. */
export function isDescribedBy(rules: readonly Rule[], ...kinds: Rule['kind'][]): boolean {
  return rules.some((rule) => hasKind(rule, ...kinds));
}

/** Whether a rule comes back to itself with the same value, which would send a validator round for ever. */
export function isCircular(rule: LazyRule): boolean {
  return rulesTestingValue(rule.target()).includes(rule);
}

/** Whether a parser meets a rule of one of these kinds, in `rule` or under it. */
export function holdsKind(rule: Rule, ...kinds: Rule['kind'][]): boolean {
  return reach([rule], parsedChildren).some(({ kind }) => kinds.includes(kind));
}
