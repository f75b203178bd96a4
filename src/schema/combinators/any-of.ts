import type { Store } from '../../registry/store.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { Rule } from '../../rules/rule.js';
import { createCombinator, requireSome } from '../combinator.js';
import { namingWord } from '../failing-word.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';
import { unionRule } from '../union.js';

export interface AnyOfCombinator<Users = TypekitPredicates> {
  /**
   * At least one of the rules. Where they are objects that differ in a field of literals, that field picks the rule.
   *
   * @example
   * anyOf('string', arrayOf('string'))(['a']); // true
   */
  <const Rules extends readonly RuleSource[]>(...rules: Spelt<Rules, Users>): CheckFor<Rules, Users>;
}

/** A union inside a union adds its own alternatives, so that one tag picks among them all and none is listed twice. */
function alternativesOf(rule: Rule): readonly Rule[] {
  if (rule.kind !== 'any') return [rule];
  // Apart from its expression, an alternative has to name its failing word itself.
  return rule.members.map((member) => (member.cause ? member : namingWord(member)));
}

export function createAnyOf<Users>(store: Store): AnyOfCombinator<Users> {
  return createCombinator(store, (toRule, ...sources: unknown[]) => {
    requireSome('anyOf', sources);
    return unionRule(sources.flatMap((source, index) => alternativesOf(toRule(source, index))));
  });
}
