import { deepEqual } from '../../../predicates/equality/deep-equal.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { innerRules } from '../../../rules/children.js';
import type { Rule } from '../../../rules/rule.js';
import { asGiven } from '../../../schema/sources/user-function.js';

/** Lists what sets a rule apart from another of its kind, besides the rules inside it. */
function traitsOf(rule: Rule): unknown {
  switch (rule.kind) {
    case 'word':
      return [rule.predicate, rule.params];
    case 'literals':
    case 'instance':
    case 'pattern':
      return rule.params;
    case 'opaque':
      return rule.test;
    case 'lazy':
      return rule.target;
    case 'object':
      return [rule.isExact, rule.fields.map((field) => field.key)];
    case 'orNil':
      return rule.nil;
    case 'refine':
      return [rule.holds, rule.holdsLater];
    case 'default':
      return asGiven(rule.fallback);
    case 'fallback':
      return asGiven(rule.substitute);
    case 'transform':
      return asGiven(rule.convert);
    default:
      return undefined;
  }
}

/** Whether two rules of one kind would be the same around the same inner rules, as two equal defaults would. */
export function haveSameTraits(one: Rule, other: Rule): boolean {
  if (one.kind === 'standard' && other.kind === 'standard') return one.schema === other.schema;
  return one.kind === other.kind && deepEqual(traitsOf(one), traitsOf(other));
}

function compare(one: Rule, other: Rule): boolean {
  if (!haveSameTraits(one, other)) return false;
  if (one.kind === 'lazy') return true;
  const [ones, others] = [innerRules(one), innerRules(other)];
  return ones.length === others.length && others.every((inner, index) => isSameRule(ones[index] ?? inner, inner));
}

const verdicts = /* @__PURE__ */ new WeakMap<Rule, WeakMap<Rule, boolean>>();

/** Whether two rules are written the same way. Each mention of an expression or of an object of rules makes a new node. */
export function isSameRule(one: Rule, other: Rule): boolean {
  if (one === other) return true;
  const known = getOrAdd(verdicts, one, () => new WeakMap<Rule, boolean>());
  return getOrAdd(known, other, () => compare(one, other));
}
