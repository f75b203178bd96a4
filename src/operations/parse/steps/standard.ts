// The step of another library's schema, which gives its own output and may give a promise.
import { readField } from '../../../support/field.js';
import type { StandardRule } from '../../../rules/rule.js';
import { runJob } from '../waiting/agenda.js';
import { failureOfParts } from './failures.js';
import { fail, type State, type Step } from './step.js';

export function standardStep(rule: StandardRule): Step {
  const finish = (result: object, value: unknown, state: State): unknown => {
    const { output, parts } = rule.finish(result, value);
    if (parts) return fail(state, failureOfParts(rule, parts));
    return output;
  };

  return (value, state) => {
    const { waiting, run } = state;
    if (!waiting) return finish(rule.start(value, run), value, state);
    const start = (): object => rule.start(value, run);
    const passes = (result: object): boolean => !readField(result, 'issues');
    return runJob({ start, passes, finish: (result) => finish(result, value, state) }, waiting, state);
  };
}
