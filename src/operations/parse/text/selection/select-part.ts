// A reading is offered only to the part of a rule that asks for it.
import { rejectAll } from '../../../../rules/behaviour.js';
import { literalsOf } from '../../../../rules/facts.js';
import { allRule } from '../../../../rules/logic.js';
import { opaqueRule } from '../../../../rules/opaque.js';
import type { AllRule, UnionRule, Rule } from '../../../../rules/rule.js';
import { namedRule } from '../../../../rules/user-rule.js';
import { derivedLazyRule } from '../../../../schema/nodes/lazy.js';
import { literalsRule } from '../../../../schema/nodes/literals.js';
import { unionRule } from '../../../../schema/nodes/union.js';
import { isWrapper } from '../../../../schema/nodes/wrapper.js';

/** Says which rules ask for something, such as a number that was read from text. */
export interface Selector {
  /** The rule, or a stricter one, if it asks. `isNamed` says that it stands behind a user's word. */
  readonly pick: (rule: Rule, isNamed: boolean) => Rule | undefined;
  /** Whether a wrapper asks for it by itself, as `nullable` does for `null`. */
  readonly picksWrapper: (rule: Rule) => boolean;
}

/** Stands in for a rule that is not to be asked. It says what that rule asks for, so that a message can tell which was meant. */
function closed(rule: Rule): Rule {
  const { expected, code, params } = rule;
  const literals = literalsOf(rule);
  if (literals) return { ...literalsRule(literals), test: rejectAll, expected, listsValues: false };
  return { ...opaqueRule(rejectAll, expected), code, params };
}

function selectInAll(rule: AllRule, parts: readonly (Rule | undefined)[]): Rule {
  // Where one member is selected as it stands, the others are conditions on it.
  if (rule.members.some((member, index) => member === parts[index])) return rule;
  const members = rule.members.map((member, index) => parts[index] ?? member);
  return { ...allRule(members, ' '), expected: rule.expected };
}

function selectInAny(rule: UnionRule, parts: readonly (Rule | undefined)[]): Rule {
  if (rule.members.every((member, index) => member === parts[index])) return rule;
  return unionRule(rule.members.map((member, index) => parts[index] ?? closed(member)));
}

/** Gives `rule` without the alternatives that are not selected, or `undefined` if none is. It builds lazy rules. */
export function selectPart(
  rule: Rule,
  selector: Selector,
  isNamed = false,
  followed: readonly Rule[] = [],
): Rule | undefined {
  if (rule.kind === 'all' || rule.kind === 'any') {
    const parts = rule.members.map((member) => selectPart(member, selector, isNamed, followed));
    if (!parts.some(Boolean)) return undefined;
    return rule.kind === 'all' ? selectInAll(rule, parts) : selectInAny(rule, parts);
  }
  if (rule.kind === 'lazy') {
    if (followed.includes(rule)) return undefined;
    const part = selectPart(rule.target(), selector, isNamed, [...followed, rule]);
    // It stays lazy, for the limit on depth and so that it parses each object once.
    return part && (part === rule.target() ? rule : derivedLazyRule([rule], () => part));
  }
  if (rule.kind !== 'named' && !isWrapper(rule)) return selector.pick(rule, isNamed);

  const found = selectPart(rule.inner, selector, isNamed || rule.kind === 'named', followed);
  const part = found ?? (selector.picksWrapper(rule) ? closed(rule.inner) : undefined);
  if (!part) return undefined;
  if (part === rule.inner) return rule;
  return rule.kind === 'named' ? namedRule(rule.name, part, rule.expected) : rule.around(part);
}
