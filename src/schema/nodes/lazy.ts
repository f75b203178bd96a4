import { attempt } from '../../support/attempt.js';
import { once } from '../../support/once.js';
import { DEFAULTS } from '../../rules/behaviour.js';
import type { LazyRule, Rule } from '../../rules/rule.js';
import { depthLimit } from '../issues/limits.js';
import { testRecursively } from './recursion.js';

/** Builds a lazy rule's target, once. `offspring` are the lazy rules that were made meanwhile. */
type Unfold = () => { readonly target: Rule; readonly offspring: readonly Unfold[] };

/** The offspring of the lazy rule whose target is being built. */
let nursery: Unfold[] | undefined;

const PROBED_GENERATIONS = 20;
const MAX_PARENTS = 400;

/** `build = () => anyOf({ a: lazy(() => build()) }, { b: lazy(() => build()) })` has a new rule for each path in the data. */
function refuseEndlessTree(children: readonly Unfold[]): void {
  let generation = children;
  for (let age = 0, parents = 0; age < PROBED_GENERATIONS; age++) {
    generation = generation.flatMap((unfold) => {
      // A rule that is not ready to be built throws again when it is used.
      const offspring = attempt(unfold)?.offspring ?? [];
      if (offspring.length === 0 || ++parents <= MAX_PARENTS) return offspring;
      throw new TypeError(
        'lazy builds its schema anew without end. Keep the schema in a constant, and write lazy(() => Tree), or write lazy(build)',
      );
    });
  }
}

function lazyNode(target: () => Rule, isNested: boolean): LazyRule {
  const rule: LazyRule = {
    kind: 'lazy',
    ...DEFAULTS,
    target,
    isNested,
    test: (value, run) => testRecursively(target().test, value, run),
    expected: 'a value that passes its lazy rule',
    code: 'lazy',
    cause: (value, run) => (rule.test(value, run) === undefined ? depthLimit : target()),
  };
  return rule;
}

/** A lazy rule that is made of the targets of others. Its chain has an end if theirs do. */
export function derivedLazyRule(sources: readonly LazyRule[], build: () => Rule): LazyRule {
  return lazyNode(
    once(build),
    sources.some((source) => source.isNested),
  );
}

/** A lazy rule whose target comes from a user's function. */
export function lazyRule(build: () => Rule): LazyRule {
  const unfold: Unfold = once(() => {
    const outer = nursery;
    const offspring: Unfold[] = (nursery = []);
    try {
      return { target: build(), offspring };
    } finally {
      nursery = outer;
    }
  });
  const target = once((): Rule => {
    const { target, offspring } = unfold();
    if (offspring.length > 1) refuseEndlessTree(offspring);
    return target;
  });
  nursery?.push(unfold);
  return lazyNode(target, !!nursery);
}
