import type { Spelt } from '../../registry/types/spelling.js';
import type { Rule } from '../../rules/rule.js';
import { createCombinator, requireSome } from '../combinator.js';
import { unionRule } from '../nodes/union.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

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
  return rule.kind === 'any' ? rule.members : [rule];
}

export function createAnyOf<Users>(toRule: ToRule): AnyOfCombinator<Users> {
  return createCombinator((...sources: unknown[]) => {
    requireSome('anyOf', sources);
    return unionRule(sources.flatMap((source, index) => alternativesOf(toRule(source, index))));
  });
}
