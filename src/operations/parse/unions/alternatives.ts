// Tries the alternatives of a union in turn. The first that passes gives the output.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import { memoOf } from '../../../support/memo.js';
import { once } from '../../../support/once.js';
import { hasProperties } from '../../../support/properties.js';
import { culpritOf } from '../../../rules/behaviour.js';
import { isBranching } from '../../../rules/facts.js';
import type { AnyRule, Rule } from '../../../rules/rule.js';
import { unknownKey } from '../../../schema/nodes/exact-object.js';
import { mayFailLate } from '../analysis/input-side.js';
import { fieldsOfValue, namesKey } from '../analysis/structure.js';
import { failureOfParts } from '../steps/failures.js';
import {
  fail,
  FAILED,
  runOf,
  type Contest,
  type Outcome,
  type Scope,
  type State,
  type Step,
  type Sequence,
} from '../steps/step.js';
import { follow, giveOutcome } from '../waiting/sequence.js';
import { countFailure, runTentatively } from '../waiting/tally.js';
import { createAlternatives, type Alternative, type Candidate } from './alternative.js';
import { unionFailure } from './failure.js';
import { addLaterKeys } from './later-keys.js';

/** The steps that a union has run on the value at hand. None runs twice. */
class Attempts implements Contest {
  private readonly outcomes = new Map<Step, Outcome>();

  constructor(
    readonly value: unknown,
    readonly state: State,
  ) {}

  *run(step: Step): Sequence {
    const known = this.outcomes.get(step);
    if (known) return giveOutcome(known, this.state);
    const output = yield [this.state.waiting ? (value, state) => runTentatively(step, value, state) : step, this.value];
    this.outcomes.set(step, { output, failure: this.state.failure });
    return output;
  }

  *parse({ step, trial, isTriedFirst }: Candidate): Sequence {
    if (isTriedFirst && hasProperties(this.value) && (yield* this.run(trial())) === FAILED) return FAILED;
    return yield* this.run(step());
  }

  hasFailed(step: Step): boolean {
    return this.outcomes.get(step)?.output === FAILED;
  }
}

/**
 * Whether a merged alternative, which has just failed, was the one meant: the value passes its input side, and the fault
 * is not in what the alternative adds. To go on would run the other members' transforms again, or lose its keys.
 */
function* isFailureFinal({ rule, written, step, trial }: Alternative, attempts: Attempts): Sequence<boolean> {
  const { value, state } = attempts;
  const { failure } = state;
  if (rule === written || !attempts.hasFailed(step()) || (yield* attempts.run(trial())) === FAILED) return false;
  if (!mayFailLate(written)) return true;
  const key = culpritOf(failure, value, runOf(state)).failingParts?.(value, runOf(state), 1)?.[0]?.path[0];
  return key !== undefined && fieldsOfValue(rule).has(key) && !namesKey(written, key);
}

export function alternativesStep(rule: AnyRule, scope: Scope): Step {
  const getAlternatives = once(() => createAlternatives(rule.members, scope));

  /** Parses the value by one alternative, and adds the keys of the later ones. */
  function* complete(
    alternative: Alternative,
    later: readonly Alternative[],
    attempts: Attempts,
    parse: (candidate: Candidate) => Sequence,
  ): Sequence {
    const { value: input, state } = attempts;
    const first = yield* parse(alternative);
    if (!alternative.tradesKeys || first === input || !hasProperties(input) || !isPlainObject(first)) return first;
    const { output, unknownKeys } = yield* addLaterKeys({ rule: alternative.rule, first, input, later }, parse, scope);
    if (!alternative.leavesKeys || unknownKeys.length === 0) return output;
    const parts = unknownKeys.map((key) => ({ path: [key], rule: unknownKey, value: readField(input, key) }));
    return fail(state, failureOfParts(rule, parts.values()));
  }

  function* tryAlternative(alternative: Alternative, later: readonly Alternative[], attempts: Attempts): Sequence {
    // A key that is left over rules the alternative out too, so that is found before any transform runs.
    if (alternative.leavesKeys && alternative.isTriedFirst && hasProperties(attempts.value)) {
      if ((yield* complete(alternative, later, attempts, ({ trial }) => attempts.run(trial()))) === FAILED)
        return FAILED;
    }
    return yield* complete(alternative, later, attempts, (candidate) => attempts.parse(candidate));
  }

  function* tryInTurn(value: unknown, state: State): Sequence {
    const attempts = new Attempts(value, state);
    const alternatives = getAlternatives();
    const ordered =
      scope.reader && hasProperties(value) ? yield* scope.reader.rank(alternatives, attempts, scope) : alternatives;
    const failures = new Map<Rule, Rule>();
    for (const [index, alternative] of ordered.entries()) {
      const output = yield* tryAlternative(alternative, ordered.slice(index + 1), attempts);
      if (output !== FAILED) return output;
      const { failure } = state;
      if (yield* isFailureFinal(alternative, attempts)) {
        countFailure(state);
        return fail(state, failure);
      }
      failures.set(alternative.rule, failure);
    }
    countFailure(state);
    return fail(state, unionFailure(rule, failures));
  }

  /** Unions inside unions would parse one object once for each way to reach it. */
  function* tryOnce(value: unknown, state: State): Sequence {
    const known = memoOf<Outcome>(runOf(state), tryOnce);
    const outcome = known.get(value) ?? { output: yield* tryInTurn(value, state), failure: state.failure };
    known.set(value, outcome);
    return giveOutcome(outcome, state);
  }

  return (value, state) =>
    follow((hasProperties(value) && isBranching(rule) ? tryOnce : tryInTurn)(value, state), state);
}
