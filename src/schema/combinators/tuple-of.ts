import type { Spelt } from '../../registry/types/spelling.js';
import { createCombinator } from '../combinator.js';
import { tupleRule } from '../nodes/tuple.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFrom } from '../types/check-for.js';
import type { RuleInputs, RuleOutputs } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';
import type { TupleOf } from '../types/tuple.js';

export interface TupleOfCombinator<Users = TypekitPredicates> {
  /**
   * An array with one item for each rule. Those at the end may be missing if they are `optional`, or have a default or a fallback.
   *
   * @example
   * tupleOf('string', 'number')(['a', 1]); // true
   */
  <const Rules extends readonly RuleSource[]>(
    ...items: Spelt<Rules, Users>
  ): CheckFrom<
    Rules[number],
    Users,
    TupleOf<Rules, RuleInputs<Rules, Users>, Users>,
    TupleOf<Rules, RuleOutputs<Rules, Users>, Users>
  >;
}

export function createTupleOf<Users>(toRule: ToRule): TupleOfCombinator<Users> {
  return createCombinator((...items: unknown[]) =>
    tupleRule(
      items.map((item, index) => toRule(item, index)),
      undefined,
    ),
  );
}
