import { isDefined } from '../../predicates/nothing/defined.js';
import { attempt } from '../../support/attempt.js';
import { allRule } from '../../rules/logic.js';
import type { Rule } from '../../rules/rule.js';
import { builtInWord } from '../../rules/word.js';

/** What `required` makes of a rule that may pass `undefined`, in a way that cannot be taken out of it. */
export function andDefined(rule: Rule): Rule {
  const defined: Rule = {
    ...builtInWord('defined', isDefined, 'catalog'),
    // The rule speaks for itself if it refuses `undefined` too. A predicate that was optional may throw on it.
    cause: (value, run) => (attempt(() => rule.test(value, run)) === false ? rule : undefined),
  };
  return { ...allRule([defined, rule], ' & '), expected: rule.expected };
}

/** Gives the second member of an `allOf` whose first is from `andDefined`. No other word has a cause. */
export function ruleBesideDefined(rule: Rule): Rule | undefined {
  const [first, second, third] = rule.kind === 'all' ? rule.members : [];
  return first?.kind === 'word' && first.cause && !third ? second : undefined;
}
