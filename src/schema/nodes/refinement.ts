import { readPath } from '../../support/field.js';
import { once } from '../../support/once.js';
import { isRecord } from '../../support/properties.js';
import type { Behaviour, Part } from '../../rules/behaviour.js';
import { converts } from '../../rules/facts.js';
import type { Objections, Refinement, RefineRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { converted, convertFields, NO_OUTPUT } from './converted.js';
import { testFields } from './parts.js';
import { behaveAs } from './wrapper.js';

/** Finds the place in the input that an objection's path means. */
export type Locate = (path: readonly PropertyKey[]) => Pick<Part, 'path' | 'value'>;

export function locateIn(value: unknown): Locate {
  return (path) => ({ path, value: readPath(value, path) });
}

/** The failure of a value against which there are `objections`, after any `earlier` ones of the same value. */
export function refinementFailure(
  failure: Behaviour,
  objections: Objections,
  locate: Locate,
  ...earlier: Part[]
): Behaviour {
  const failingParts = (): Part[] => [
    ...earlier,
    ...objections.map(({ path, failure: rule }) => ({ ...locate(path), rule })),
  ];
  return { ...failure, wording: undefined, failingParts };
}

export function refineRule(inner: Rule, refinement: Refinement): RefineRule {
  const { judge, fixedObjections, needs, failure } = refinement;
  const judgeOutput = (output: unknown): Objections =>
    output === NO_OUTPUT ? (fixedObjections ?? [{ path: [], failure }]) : judge(output);
  // It waits for first use, because the inner rule may be lazy.
  const isConverting = once(() => converts(inner));
  const judgeInput = (value: unknown, run: Run | undefined): Objections =>
    isConverting() ? judgeOutput(converted(inner, value, run)) : judge(value);
  const holdsForInput = (value: unknown, run?: Run): boolean => judgeInput(value, run).length === 0;
  /** Asks about an object that has failed, if the fields that the function needs have passed. */
  const judgeEarly = (value: unknown, run: Run): Objections => {
    if (!needs || !isRecord(value) || !testFields(needs, value, run)) return [];
    return judgeOutput(isConverting() ? convertFields(needs, value, run) : value);
  };
  return {
    kind: 'refine',
    ...behaveAs(inner),
    ...refinement,
    holdsForInput,
    around: (other) => refineRule(other, refinement),
    test: (value, run) => inner.test(value, run) && holdsForInput(value, run),
    cause: (value, run) => {
      if (inner.test(value, run))
        return refinementFailure(failure, fixedObjections ?? judgeInput(value, run), locateIn(value));
      const early = judgeEarly(value, run);
      return early.length > 0
        ? refinementFailure(failure, early, locateIn(value), { path: [], rule: inner, value })
        : inner;
    },
  };
}
