import { memoOf } from '../../support/memo.js';
import { isShallowCopy } from './steps/output.js';
import { FAILED, runOf, type State, type Step } from './steps/step.js';

/**
 * A container's step in a trial of text, made to give the value itself unless something in it has changed. An `allOf`
 * goes over what it has read once more, which stays linear only while the objects stay the same.
 */
export function keepingIdentity(step: Step): Step {
  const remember = (output: unknown, value: unknown, state: State): unknown => {
    if (output === FAILED) return FAILED;
    const kept = isShallowCopy(output, value) ? value : output;
    memoOf(runOf(state), step).set(value, kept);
    return kept;
  };
  return (value, state) => memoOf(runOf(state), step).get(value) ?? remember(step(value, state), value, state);
}
