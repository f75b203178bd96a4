import { badArgument } from '../../predicates/support/describe.js';
import type { Store } from '../../registry/store.js';
import type { Rule, TransformRule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import type { CertainNil, CheckFor, InferRule, RuleSource } from '../infer.js';
import { behaveAs } from '../wrapper.js';

export interface TransformCombinator<Users = TypekitPredicates> {
  /**
   * As a check, the same as the rule. A parser gives the result of `convert`, which must pass `output` if that is given.
   *
   * @example
   * transform('string', (text) => text.split(','), arrayOf('non-empty string'))('a,b'); // true
   */
  <const R extends RuleSource>(
    rule: R,
    convert: (value: InferRule<R, Users>) => unknown,
    output?: RuleSource,
  ): CheckFor<InferRule<R, Users>, CertainNil<R, Users>>;
}

function transformRule(inner: Rule, convert: (value: unknown) => unknown, output: Rule | undefined): TransformRule {
  const around = (other: Rule): Rule => transformRule(other, convert, output);
  return { kind: 'transform', ...behaveAs(inner), convert, output, around };
}

export function createTransform<Users>(store: Store): TransformCombinator<Users> {
  return createCombinator(store, (toRule, source: unknown, convert: unknown, output?: unknown) => {
    const inner = toRule(source);
    if (typeof convert !== 'function') throw badArgument('The second argument of transform', 'a function', convert);
    const convertOne = (value: unknown): unknown => Reflect.apply(convert, undefined, [value]);
    return transformRule(inner, convertOne, output === undefined ? undefined : toRule(output, 2));
  });
}
