import { memoOf } from '../../support/memo.js';
import { isShallowCopy } from './output.js';
import { FAILED, runOf, type Scope, type Step } from './step.js';

/**
 * A container's step, made to give the value itself unless some text in it was read. An `allOf` goes over what it has
 * read once more, which stays linear only while the objects stay the same.
 */
export function asDry(step: Step, { isText }: Scope): Step {
  if (!isText) return (value, state) => (step(value, state) === FAILED ? FAILED : value);
  return (value, state) => {
    const known = memoOf<unknown>(runOf(state), step);
    if (known.has(value)) return known.get(value);
    const output = step(value, state);
    if (output === FAILED) return FAILED;
    known.set(value, isShallowCopy(output, value) ? value : output);
    return known.get(value);
  };
}
