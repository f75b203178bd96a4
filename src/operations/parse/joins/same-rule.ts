import { isArray } from '../../../predicates/collection/array.js';
import { isMap } from '../../../predicates/collection/map.js';
import { isSet } from '../../../predicates/collection/set.js';
import { isDate } from '../../../predicates/object/date.js';
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { isRegExp } from '../../../predicates/object/regexp.js';
import { getOrAdd } from '../../../support/get-or-add.js';
import { prototypeOf } from '../../../support/prototypes.js';
import { innerRules } from '../../../rules/children.js';
import { rulesOfValue } from '../../../rules/of-value.js';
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
    case 'tuple':
      return rule.items.length;
    case 'orNil':
      return rule.nil;
    case 'refine':
      return [rule.judge, rule.judgeLater];
    case 'default':
      return asGiven(rule.fallback);
    case 'fallback':
      return asGiven(rule.substitute);
    case 'transform':
      return [asGiven(rule.convert), !rule.ifThrown];
    default:
      return undefined;
  }
}

/** Deeper data counts as different. No default has so many levels, unless it has a cycle. */
const MAX_DEPTH = 32;

function contentOf(value: unknown): readonly unknown[] | undefined {
  if (isArray(value) || isSet(value) || isMap(value)) return [prototypeOf(value), ...value];
  if (isPlainObject(value))
    return Object.keys(value)
      .sort()
      .flatMap((key) => [key, value[key]]);
  return isDate(value) ? [Date, Number(value)] : isRegExp(value) ? [RegExp, String(value)] : undefined;
}

/** Compares parameters and defaults. `deepEqual` would do, but would add 2 kB to every parser. */
function isSameData(one: unknown, other: unknown, depth = 0): boolean {
  if (Object.is(one, other)) return true;
  const [ones, others] = [contentOf(one), contentOf(other)];
  if (!ones || ones.length !== others?.length || depth > MAX_DEPTH) return false;
  return ones.every((piece, index) => isSameData(piece, others[index], depth + 1));
}

/** Whether two rules of one kind would be the same around the same inner rules, as two equal defaults would. */
export function haveSameTraits(one: Rule, other: Rule): boolean {
  if (one.kind === 'standard' && other.kind === 'standard') return one.schema === other.schema;
  return one.kind === other.kind && isSameData(traitsOf(one), traitsOf(other));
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

/** Whether `outer` is the same as `rule`, or hands its value on to a rule that is. */
export function standsIn(outer: Rule, rule: Rule): boolean {
  return rulesOfValue(outer).some((inner) => isSameRule(inner, rule));
}
