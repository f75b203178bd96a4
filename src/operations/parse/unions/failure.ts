// The failure of a union knows how each alternative failed.
import { once } from '../../../support/once.js';
import { someTest } from '../../../rules/logic.js';
import type { Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { closestOf } from '../../../schema/issues/closest.js';
import { unknownKey } from '../../../schema/nodes/exact-object.js';
import { isLeaf, mayWait, namesKey } from '../analysis/structure.js';
import { isStepFailure, failureBy } from '../steps/failures.js';
import { createState, runOf, type State } from '../steps/step.js';
import type { Alternative } from './alternative.js';

/** The failure of each alternative, by its rule. */
type Failures = ReadonlyMap<Rule, Rule>;

/** Whether an alternative has passed, and then left a key that no other names either. That is the fault to show. */
function leavesStrayKey(failure: Rule, union: Rule, value: unknown, run: Run): boolean {
  const [first] = failure.failingParts?.(value, run, 1) ?? [];
  return first?.rule === unknownKey && !first.path.some((key) => namesKey(union, key));
}

/**
 * `getKnown` gives the failures that a limit may have caused, which is all that a verdict needs. `getLeaving` gives
 * those of the alternatives that leave it to the union to refuse unknown keys.
 */
function failureOfAll(
  rule: Rule,
  getFailures: () => Failures,
  getKnown: () => readonly Rule[],
  getLeaving: () => readonly Rule[] = () => [],
): Rule {
  // Each alternative of an outer union may ask again.
  let verdict: { readonly is: boolean | undefined } | undefined;
  let closest: ReturnType<typeof closestOf> | undefined;
  const failure = failureBy(
    rule,
    (value, run) =>
      (closest ??=
        getLeaving().find((one) => leavesStrayKey(one, rule, value, run)) ??
        closestOf([...getFailures().keys()], value, run, [...getFailures().values()])),
    (value, run) => (verdict ??= { is: someTest(getKnown().map((known) => known.test))(value, run) }).is,
  );
  failure.alternatives = getFailures;
  return failure;
}

/** Finds out why a value fails an alternative that its outline has ruled out. It runs no transform, and does not wait. */
function explainSkipped({ rule, step, trial, hasEffects }: Alternative, value: unknown, state: State): Rule {
  const own = createState(rule, runOf(state), undefined);
  (hasEffects() || mayWait(rule) ? trial() : step())(value, own);
  return own.failure;
}

/** The failure of a value that no alternative takes. `failures` has, by their index, those of the steps that have run. */
export function unionFailure(
  rule: Rule,
  alternatives: readonly Alternative[],
  failures: readonly (Rule | undefined)[],
  value: unknown,
  state: State,
): Rule {
  const known = (alternative: Alternative): Rule | undefined =>
    failures[alternative.index] ?? (isLeaf(alternative.rule) ? alternative.rule : undefined);
  return failureOfAll(
    rule,
    once(() => new Map(alternatives.map((one) => [one.rule, known(one) ?? explainSkipped(one, value, state)]))),
    () => alternatives.flatMap((one) => known(one) ?? []),
    () => alternatives.flatMap((one) => (one.leavesKeys ? (failures[one.index] ?? []) : [])),
  );
}

/** Gives the part of a union's failure that is about `some`: one of its alternatives, or a union of several. */
export function failureOfMembers(failure: Rule, some: Rule): Rule {
  const failures = isStepFailure(failure) ? failure.alternatives?.() : undefined;
  const own = failures?.get(some);
  if (own || !failures || some.kind !== 'any') return own ?? failure;
  const theirs = new Map([...failures].filter(([member]) => some.members.includes(member)));
  return theirs.size > 0
    ? failureOfAll(
        some,
        () => theirs,
        () => [...theirs.values()],
      )
    : failure;
}
