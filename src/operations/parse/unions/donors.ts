// A later alternative is parsed for the keys that it adds. What an earlier one has built must not be built again, or a
// transform or an async test would run twice on one value.
import { hasKind, isReplacer } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { withFields } from '../../../schema/derived/derive.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../schema/derived/map-inner.js';
import { inputSideOf, mayFailLate } from '../analysis/input-side.js';
import { fieldsOfValue, hasEffects } from '../analysis/structure.js';
import { joinOf, originOf } from '../joins/members.js';
import { isSameRule } from '../joins/same-rule.js';
import type { Mode } from '../steps/step.js';

/**
 * Gives a merged alternative without the other members of its join. Where unknown keys are refused, their input sides
 * stay, for the keys that they name further down.
 */
export function withoutOtherMembers(rule: Rule, { unknownKeys }: Mode): Rule {
  const origin = originOf(rule);
  if (!origin) return rule;
  return unknownKeys === 'refuse'
    ? joinOf([...origin.others.map(inputSideOf), origin.alternative])
    : origin.alternative;
}

/** Lists the fields of `donor` that need only pass their input side, as `first` has given them already. */
export function sparedKeys(donor: Rule, first: Rule): PropertyKey[] {
  // A refinement needs every field converted, and a union inside `first` may not have taken the key.
  if (!hasEffects(donor) || hasKind(donor, 'refine') || hasKind(first, 'any')) return [];
  const isSpared = (rules: readonly Rule[], taken: readonly Rule[] = []): boolean =>
    taken.length > 0 &&
    rules.some(hasEffects) &&
    rules.every((rule) => !mayFailLate(rule) || taken.some((own) => isSameRule(own, rule)));
  return [...fieldsOfValue(donor)]
    .filter(([key, rules]) => isSpared(rules, fieldsOfValue(first).get(key)))
    .map(([key]) => key);
}

/** Gives `rule` with the input sides of the fields that have these keys. */
export function sparing(rule: Rule, keys: readonly PropertyKey[]): Rule {
  const spare: RuleMapper = rememberingMapper((inner) => {
    if (keys.length === 0 || isReplacer(inner) || !hasKind(inner, 'object')) return inner;
    if (inner.kind !== 'object') return mapInner(inner, spare);
    return withFields(
      inner,
      inner.fields.map((field) => (keys.includes(field.key) ? { ...field, rule: inputSideOf(field.rule) } : field)),
    );
  });
  return spare(rule);
}
