// The parts of a rule that take a list. Text has no way to spell a Set, so a list fills one as it fills an array.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import type { Rule } from '../../../rules/rule.js';
import { failAs } from '../steps/failures.js';
import { FAILED, runOf, type Scope, type Step } from '../steps/step.js';
import { andThen } from '../waiting/sequence.js';
import { takerOf, type Taker } from './interpretation.js';
import { toSet } from './keys/lists.js';
import { selectPart } from './selection/select-part.js';
import { ARRAYS, SETS } from './selection/selectors.js';

/** Each of these is given an array. */
export interface ListTakers {
  readonly all: readonly Taker[];
  /** Those among them that make a Set of it first. */
  readonly sets: readonly Taker[];
}

function givenAsSet(step: Step): Step {
  return (items, state) => {
    // A recursive rule knows a Set by its identity.
    const set = getOrAdd(memoOf<object>(runOf(state), toSet), items, () => toSet(items as unknown[])); // a list's meaning is an array
    return andThen(step(set, state), state, (output) =>
      output === FAILED ? failAs(state.failure, set, state) : output,
    );
  };
}

function setTakerOf(part: Rule, scope: Scope): Taker {
  const { step, gate } = takerOf(part, scope);
  return { step: givenAsSet(step), gate: gate && givenAsSet(gate) };
}

export function listTakersOf(rule: Rule, scope: Scope): ListTakers {
  const [arrayPart, setPart] = [selectPart(rule, ARRAYS), selectPart(rule, SETS)];
  const sets = setPart ? [setTakerOf(setPart, scope)] : [];
  return { all: arrayPart ? [takerOf(arrayPart, scope), ...sets] : sets, sets };
}
