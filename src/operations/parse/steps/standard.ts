// The step of another library's schema, which gives its own output and may give a promise.
import { isThenable } from '../../../predicates/object/thenable.js';
import { readField } from '../../../support/field.js';
import type { StandardRule } from '../../../rules/rule.js';
import { runJob } from '../waiting/agenda.js';
import { markConverted } from '../join.js';
import { fail, failureOf, type Scope, type State, type Step } from './step.js';

export function standardStep(rule: StandardRule, scope: Scope): Step {
  const finish = (result: object, value: unknown, state: State): unknown => {
    const { output, parts } = rule.finish(result, value);
    if (parts) return fail(state, failureOf(rule, { failingParts: (_value, _run, limit) => parts.slice(0, limit) }));
    if (scope.isTrial) return value;
    // The object of another library joins those of an `allOf`, but a union adds nothing to it.
    return scope.sharing === 'level' ? markConverted(output, scope, state) : output;
  };

  let isKnownAsync = false;
  /** A trial does not wait, and leaves the verdict to the real step. */
  const tryAtOnce: Step = (value, state) => {
    if (isKnownAsync) return value;
    const result = rule.start(value, state.run);
    if (!isThenable(result)) return finish(result, value, state);
    isKnownAsync = true;
    result.then(undefined, () => undefined);
    return value;
  };

  return (value, state) => {
    const { waiting, run } = state;
    if (!waiting) return finish(rule.start(value, run), value, state);
    if (scope.isTrial) return tryAtOnce(value, state);
    const start = (): object => rule.start(value, run);
    const passes = (result: object): boolean => !readField(result, 'issues');
    return runJob({ start, passes, finish: (result) => finish(result, value, state) }, waiting, state);
  };
}
