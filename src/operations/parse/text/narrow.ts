// A reading is offered only to the part of a rule that asks for it.
import { rejectAll } from '../../../rules/behaviour.js';
import { allRule } from '../../../rules/logic.js';
import { opaqueRule } from '../../../rules/opaque.js';
import type { AllRule, AnyRule, Rule } from '../../../rules/rule.js';
import { namedRule } from '../../../rules/user-rule.js';
import { unionRule } from '../../../schema/union.js';
import { isWrapper } from '../../../schema/wrapper.js';

/** What is to be offered. */
export interface Offer {
  /** The rule, or a stricter one, if it asks for the offer. `isNamed` says that it stands behind a user's word. */
  readonly pick: (rule: Rule, isNamed: boolean) => Rule | undefined;
  /** Whether `nullable` asks for it. */
  readonly hasNull: boolean;
}

/** Stands in for a rule that is not to be asked, so that a message still names it. */
function closed({ expected }: Rule): Rule {
  return opaqueRule(rejectAll, expected);
}

function narrowAll(rule: AllRule, parts: readonly (Rule | undefined)[]): Rule {
  // Where one member takes the offer as it stands, the others are conditions on it.
  if (rule.members.some((member, index) => member === parts[index])) return rule;
  const members = rule.members.map((member, index) => parts[index] ?? member);
  return { ...allRule(members, ' '), expected: rule.expected };
}

function narrowAny(rule: AnyRule, parts: readonly (Rule | undefined)[]): Rule {
  if (rule.members.every((member, index) => member === parts[index])) return rule;
  return unionRule(rule.members.map((member, index) => parts[index] ?? closed(member)));
}

/** `rule` without the alternatives that do not ask for the offer, or `undefined` if none does. It resolves lazy rules. */
export function narrow(rule: Rule, offer: Offer, isNamed = false, followed: readonly Rule[] = []): Rule | undefined {
  if (rule.kind === 'all' || rule.kind === 'any') {
    const parts = rule.members.map((member) => narrow(member, offer, isNamed, followed));
    if (!parts.some(Boolean)) return undefined;
    return rule.kind === 'all' ? narrowAll(rule, parts) : narrowAny(rule, parts);
  }
  if (rule.kind === 'lazy') {
    if (followed.includes(rule)) return undefined;
    const part = narrow(rule.target(), offer, isNamed, [...followed, rule]);
    return part === rule.target() ? rule : part;
  }
  // A fallback reads its own text.
  if (rule.kind === 'fallback') return undefined;
  if (rule.kind !== 'named' && !isWrapper(rule)) return offer.pick(rule, isNamed);

  const takesNull = offer.hasNull && rule.kind === 'orNil' && rule.nil === null;
  const found = narrow(rule.inner, offer, isNamed || rule.kind === 'named', followed);
  const part = found ?? (takesNull ? closed(rule.inner) : undefined);
  if (!part) return undefined;
  if (part === rule.inner) return rule;
  return rule.kind === 'named' ? namedRule(rule.name, part, rule.expected) : rule.around(part);
}
