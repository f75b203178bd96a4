import { badArgument } from '../../support/describe.js';
import type { Spelt } from '../../registry/types/spelling.js';
import type { CheckWith } from '../../rules/types/check.js';
import { createCombinator } from '../combinator.js';
import { transformRule, undecodable } from '../nodes/transform.js';
import type { ToRule } from '../sources/to-rule.js';
import { catching } from '../sources/user-function.js';
import type { CanGuardSome } from '../types/check-for.js';
import type { Converted, Decoded } from '../types/converted.js';
import type { RuleInput, RuleOutput } from '../types/rule-type.js';
import type { RuleSource } from '../types/source.js';

export interface DecodeCombinator<Users = TypekitPredicates> {
  /**
   * `transform` for a function that may throw. Its exception becomes an issue with the code `decode`.
   *
   * @example
   * decode('string', JSON.parse, { port: 'integer' })('{ "port": '); // false
   */
  <const R extends RuleSource, Result, const Output extends RuleSource = never>(
    rule: Spelt<R, Users>,
    convert: (value: NoInfer<RuleOutput<R, Users>>) => Result,
    output?: Spelt<Output, Users>,
  ): CheckWith<RuleInput<R, Users>, Converted<Decoded<Result>, Output, Users>, CanGuardSome<R, Users>>;
}

export function createDecode<Users>(toRule: ToRule): DecodeCombinator<Users> {
  return createCombinator((source: unknown, convert: unknown, output?: unknown) => {
    const inner = toRule(source);
    if (typeof convert !== 'function') throw badArgument('The second argument of decode', 'a function', convert);
    return transformRule(inner, {
      convert: catching('The function of decode', convert),
      output: output === undefined ? undefined : toRule(output, 2),
      ifThrown: undecodable(convert.name),
    });
  });
}
