// The failure of a union knows how each alternative failed.
import { someTest } from '../../../rules/logic.js';
import type { Rule } from '../../../rules/rule.js';
import { closestOf } from '../../../schema/issues/closest.js';
import { failureOf } from '../steps/failures.js';

/** The failure of each alternative, by its rule. */
export type Failures = ReadonlyMap<Rule, Rule>;

const failuresOfUnions = /* @__PURE__ */ new WeakMap<Rule, Failures>();

export function unionFailure(rule: Rule, failures: Failures): Rule {
  const list = [...failures.values()];
  const test = someTest(list.map((failure) => failure.test));
  // Each alternative of an outer union may ask again.
  let verdict: { readonly is: boolean | undefined } | undefined;
  let closest: ReturnType<typeof closestOf> | undefined;
  const failure = failureOf(rule, {
    test: (value, run) => (verdict ??= { is: test(value, run) }).is,
    cause: (value, run) => (closest ??= closestOf(list, value, run)),
  });
  failuresOfUnions.set(failure, failures);
  return failure;
}

/** Gives the part of a union's failure that is about `some`: one of its alternatives, or a union of several. */
export function failureOfMembers(failure: Rule, some: Rule): Rule {
  const failures = failuresOfUnions.get(failure);
  const own = failures?.get(some);
  if (own || !failures || some.kind !== 'any') return own ?? failure;
  const theirs = [...failures].filter(([member]) => some.members.includes(member));
  return theirs.length > 0 ? unionFailure(some, new Map(theirs)) : failure;
}
