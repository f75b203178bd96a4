import { isPlainObject } from '../../predicates/object/plain-object.js';
import { badArgument } from '../../support/describe.js';
import type { AnyFunction } from '../../support/types/values.js';
import type { Spelt } from '../../registry/types/spelling.js';
import { refusePromise } from '../../rules/promises.js';
import type { LazyRule } from '../../rules/rule.js';
import { createCombinator } from '../combinator.js';
import { lazyRule } from '../nodes/lazy.js';
import type { ToRule } from '../sources/to-rule.js';
import type { CheckFor } from '../types/check-for.js';
import type { RuleSource } from '../types/source.js';

export interface LazyCombinator<Users = TypekitPredicates> {
  /**
   * A rule that is built on first use, so that a schema can refer to itself.
   *
   * @example
   * type Chain = { next?: Chain | undefined };
   * const Chain: Check<Chain> = schema({ next: optional(lazy(() => Chain)) });
   * Chain({ next: { next: {} } }); // true
   */
  <const R extends RuleSource>(getRule: () => Spelt<R, Users>): CheckFor<[R], Users>;
}

/** A function that builds its schema anew and passes itself to `lazy` gets the rule it is building, which ends the chain. */
const beingBuilt = /* @__PURE__ */ new WeakMap<AnyFunction, LazyRule>();

function deferredRule(toRule: ToRule, getSource: AnyFunction): LazyRule {
  const rule = lazyRule(() => {
    beingBuilt.set(getSource, rule);
    try {
      const source: unknown = Reflect.apply(getSource, undefined, []);
      // An object of rules may have a field named `then`.
      if (!isPlainObject(source)) refusePromise(source, 'The function of lazy');
      return toRule(source);
    } finally {
      beingBuilt.delete(getSource);
    }
  });
  return rule;
}

export function createLazy<Users>(toRule: ToRule): LazyCombinator<Users> {
  return createCombinator((getSource: unknown) => {
    if (typeof getSource !== 'function') throw badArgument('The argument of lazy', 'a function', getSource);
    return beingBuilt.get(getSource) ?? deferredRule(toRule, getSource);
  });
}
