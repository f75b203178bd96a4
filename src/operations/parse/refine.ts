import { readPath } from '../../support/field.js';
import { once } from '../../support/once.js';
import type { Behaviour, Part } from '../../rules/behaviour.js';
import type { RefineRule, Rule } from '../../rules/rule.js';
import type { Run } from '../../rules/run.js';
import { isWrapper } from '../../schema/wrapper.js';
import { fail, FAILED, failureOf, runOf, type Scope, type Step } from './step.js';
import { changesValues } from './structure.js';

/** The failure of an object or of a refinement keeps what did parse, for a refinement that `needs` only some fields. */
export type PartlyParsed = Rule & { readonly parsed: unknown };

function findPartlyParsed(failure: Rule): PartlyParsed | undefined {
  if (Object.hasOwn(failure, 'parsed')) return failure as PartlyParsed; // as just seen
  return failure.kind === 'named' || isWrapper(failure) ? findPartlyParsed(failure.inner) : undefined;
}

/** Whether the fields that the refinement needs have parsed, though others have not, and it does not hold for them. */
function failsEarly({ needs, holds }: RefineRule, innerFailure: Rule, value: unknown, run: Run): boolean {
  const failure = needs && findPartlyParsed(innerFailure);
  if (!failure) return false;
  // The fields come before any unknown key, so this parses them all.
  const failing = failure.kind === 'object' ? failure.failingParts?.(value, run, failure.fields.length) : undefined;
  const isNeeded = ({ path }: Part): boolean => needs.some(({ key }) => key === path[0]);
  return !failing?.some(isNeeded) && !holds(failure.parsed);
}

export function refineStep(rule: RefineRule, scope: Scope): Step {
  const { holds, path, failure } = rule;
  const step = scope.stepOf(rule.inner);
  // A dry step does not have the parsed fields that the test is written for.
  const isSkipped = once(() => scope.isDry && changesValues(rule.inner));
  const causeOf = (value: unknown, ...earlier: Part[]): Behaviour => ({
    ...failure,
    failingParts: () => [...earlier, { path, rule: failure, value: readPath(value, path) }],
  });

  return (value, state) => {
    const parsed = step(value, state);
    if (isSkipped()) return parsed;
    if (parsed !== FAILED) {
      if (holds(parsed)) return parsed;
      const refused: PartlyParsed = { ...failureOf(rule, { cause: () => causeOf(value) }), parsed };
      return fail(state, refused);
    }
    const inner = state.failure;
    const cause = once(() =>
      failsEarly(rule, inner, value, runOf(state)) ? causeOf(value, { path: [], rule: inner, value }) : inner,
    );
    return fail(state, failureOf({ ...rule, inner }, { test: inner.test, cause }));
  };
}
