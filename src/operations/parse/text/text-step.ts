// Offers a rule each meaning of the value that was sent, until one passes.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import { once } from '../../../support/once.js';
import { hasProperties } from '../../../support/properties.js';
import { hasLazy, isBranching } from '../../../rules/facts.js';
import type { Rule } from '../../../rules/rule.js';
import { failAs } from '../steps/failures.js';
import {
  type Sequence,
  createState,
  fail,
  FAILED,
  runOf,
  type Position,
  type Scope,
  type State,
  type Step,
} from '../steps/step.js';
import { follow, andThen } from '../waiting/sequence.js';
import { tentative, runTentatively } from '../waiting/tally.js';
import type { Attempt, Interpret, Interpretation, Meaning } from './interpretation.js';
import { selectPart } from './selection/select-part.js';
import { FALLBACKS } from './selection/selectors.js';

export type CreateInterpret = (position: Position, rule: Rule, scope: Scope) => Interpret;

/** Whether a fallback would have to step in. A gate never has to wait. */
function isTurnedAway({ taker, value }: Meaning, state: State): boolean {
  return taker.gate?.(value, createState(state.failure, runOf(state), undefined)) === FAILED;
}

/** A rule with a fallback takes the first meaning that passes without it. Only if there is none does the fallback step in. */
function fallingBackStep(interpret: Interpret, fallbacks: Step): Step {
  function* tryInTurn(sent: unknown, state: State): Sequence {
    for (const meaning of interpret(sent, state).meanings) {
      if (isTurnedAway(meaning, state)) continue;
      const { value, taker } = meaning;
      const output = yield [tentative(taker.step), value];
      if (output !== FAILED) return output;
      // The fallback has had its turn, and what stands around it has refused the result.
      if (taker.gate) return failAs(state.failure, value, state);
    }
    return yield [fallbacks, sent];
  }
  return (sent, state) => follow(tryInTurn(sent, state), state);
}

/** Goes on from the first meaning that is not among the `attempts`. It is a plain loop, as it runs for every text. */
function tryMeanings(interpretation: Interpretation, attempts: Attempt[], sent: unknown, state: State): unknown {
  const { meanings, explain } = interpretation;
  for (let next = meanings[attempts.length]; next; next = meanings[attempts.length]) {
    const { value, taker, kind } = next;
    const isLast = attempts.length === meanings.length - 1;
    const output = isLast ? taker.step(value, state) : runTentatively(taker.step, value, state);
    if (output !== FAILED) return output;
    if (state.pending) return tryMeaningsLater(interpretation, attempts, next, sent, state);
    attempts.push({ value, taker, kind, failure: state.failure });
  }
  return fail(state, explain(attempts, sent, state));
}

function tryMeaningsLater(
  interpretation: Interpretation,
  attempts: Attempt[],
  awaited: Meaning,
  sent: unknown,
  state: State,
): unknown {
  return andThen(FAILED, state, (output) =>
    output === FAILED
      ? tryMeanings(interpretation, [...attempts, { ...awaited, failure: state.failure }], sent, state)
      : output,
  );
}

/**
 * The same function, which gives the very same meanings when it meets an object again. A recursive rule knows an object
 * by its identity, so with fresh ones each alternative of a union would parse all that is below it anew.
 */
function remembering(interpret: Interpret): Interpret {
  return (sent, state) =>
    hasProperties(sent)
      ? getOrAdd(memoOf<Interpretation>(runOf(state), interpret), sent, () => interpret(sent, state))
      : interpret(sent, state);
}

/** Makes the step for a value at a position. It builds the rule's lazy rules on first use. */
export function textStep(position: Position, rule: Rule, scope: Scope, createInterpret: CreateInterpret): Step {
  const getInterpret = once(() => {
    const interpret = createInterpret(position, rule, scope);
    return position !== 'input' && (hasLazy(rule) || isBranching(rule)) ? remembering(interpret) : interpret;
  });
  const fallbacks = selectPart(rule, FALLBACKS);
  if (fallbacks) return fallingBackStep((sent, state) => getInterpret()(sent, state), scope.stepOf(fallbacks));
  return (sent, state) => tryMeanings(getInterpret()(sent, state), [], sent, state);
}
