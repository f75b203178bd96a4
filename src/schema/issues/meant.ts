// Finds the one alternative of a union that a failed value was meant for, where no shape or tag tells.
import { attempt } from '../../support/attempt.js';
import { hasProperties } from '../../support/properties.js';
import { culpritOf, type Behaviour } from '../../rules/behaviour.js';
import { domainOf, type Domain } from '../../rules/facts.js';
import type { Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { hasType } from '../../rules/value-type.js';
import { reportedAs } from './reported-as.js';

interface FailedAlternative {
  readonly culprit: Behaviour;
  readonly domain: Domain | undefined;
}

/** Whether an alternative only lets a value be left out, as `'nil'` and `oneOf('')` do. */
function asksForNothing({ culprit: { code, params }, domain }: FailedAlternative): boolean {
  if (code === 'empty' || code === 'blank' || (code === 'maxLength' && params[0] === 0)) return true;
  return domain?.types.length === 0 && domain.literals.every((literal) => (literal ?? '') === '');
}

/** The only alternative that takes the value's type. Literals do not count: to miss them is no near miss. */
function onlyOfType(alternatives: readonly FailedAlternative[], value: unknown): Behaviour | undefined {
  const [sole, another] = alternatives.filter(
    ({ domain }) => domain?.types.some((type) => hasType(value, type)) ?? true,
  );
  if (!sole || another) return undefined;
  const { culprit, domain } = sole;
  // The type `object` does not tell a Set from an array, so only the user's own words are sure to suit it.
  return (domain && !hasProperties(value)) || culprit.isOwnMessage || culprit.wording ? culprit : undefined;
}

/** `whole` is the failure of a union. It gets the code and the message of the alternative that was meant, if one was. */
export function speakingOfMeant(
  whole: Behaviour,
  members: readonly Rule[],
  value: unknown,
  culprits: readonly Behaviour[],
): Behaviour {
  // A lazy rule that the value never reached may not be ready to be built.
  const failed = members.map((member, index) => ({
    culprit: culprits[index] ?? member,
    domain: attempt(() => domainOf(member)),
  }));
  const asking = failed.filter((alternative) => !asksForNothing(alternative));
  const meant = asking.length === 1 ? asking[0]?.culprit : onlyOfType(asking, value);
  if (!meant) return whole;
  // A Standard Schema has its codes and its messages in its parts.
  if (meant.code === 'standard' && meant.failingParts) return meant;
  const { message, isOwnMessage, wording } = meant;
  return { ...whole, ...reportedAs(meant), message, isOwnMessage, wording };
}

/** The rule of an expression, made to speak of its alternatives as `anyOf` does. */
export function namingMeant(rule: Rule): Rule {
  if (rule.kind !== 'any') return rule;
  const { members } = rule;
  const cause = (value: unknown, run: Run): Behaviour => {
    const whole = culpritOf(rule, value, run);
    if (rule.test(value, run) === undefined) return whole;
    const culprits = members.map((member) => culpritOf(member, value, run));
    return speakingOfMeant(whole, members, value, culprits);
  };
  return { ...rule, cause };
}
