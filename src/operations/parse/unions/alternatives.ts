// Tries the alternatives of a union in turn. The first that passes gives the output.
import { isPlainObject } from '../../../predicates/object/plain-object.js';
import { readField } from '../../../support/field.js';
import { memoOf } from '../../../support/memo.js';
import { once } from '../../../support/once.js';
import { hasProperties } from '../../../support/properties.js';
import { culpritOf } from '../../../rules/behaviour.js';
import { isBranching } from '../../../rules/facts.js';
import type { UnionRule } from '../../../rules/rule.js';
import { leadsToLazy } from '../../../schema/derived/leads-to-lazy.js';
import { unknownKey } from '../../../schema/nodes/exact-object.js';
import { withPlan, type AlternativesPlan } from '../../shared/plans.js';
import { mayFailLate } from '../analysis/input-side.js';
import { fieldsOfValue, namesKey } from '../analysis/structure.js';
import { failureOfParts } from '../steps/failures.js';
import {
  type ReaderHooks,
  fail,
  FAILED,
  runOf,
  type Outcome,
  type Scope,
  type Step,
  type Sequence,
} from '../steps/step.js';
import { andThen, follow, giveOutcome } from '../waiting/sequence.js';
import { countFailure } from '../waiting/tally.js';
import { prepareAlternatives, createAlternatives, type Alternative, type Candidate } from './alternative.js';
import { Attempts } from './attempts.js';
import { unionFailure } from './failure.js';
import { addLaterKeys } from './later-keys.js';
import { shortcutsOf, takeShortcuts } from './shortcuts.js';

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

/** Parses the value by one alternative, and adds the keys of the later ones. `parse` runs their steps, or their trials. */
function* complete(
  alternative: Alternative,
  later: readonly Alternative[],
  attempts: Attempts,
  parse: (candidate: Candidate) => Sequence,
  scope: Scope,
): Sequence {
  const { value: input, state } = attempts;
  const first = yield* parse(alternative);
  if (!alternative.tradesKeys || first === input || !hasProperties(input) || !isPlainObject(first)) return first;
  const parseDonor = function* (donor: Candidate): Sequence {
    return attempts.fits(donor) ? yield* parse(donor) : FAILED;
  };
  const { output, unknownKeys } = yield* addLaterKeys({ rule: alternative.rule, first, later }, parseDonor, {
    input,
    state,
    scope,
    remembersFields: alternative.remembersFields(),
  });
  if (!alternative.leavesKeys || unknownKeys.length === 0) return output;
  const parts = unknownKeys.map((key) => ({ path: [key], rule: unknownKey, value: readField(input, key) }));
  return fail(state, failureOfParts(alternative.rule, parts));
}

function* tryAlternative(
  alternative: Alternative,
  later: readonly Alternative[],
  attempts: Attempts,
  scope: Scope,
): Sequence {
  // A key that is left over rules the alternative out too, so that is found before any transform runs.
  if (alternative.leavesKeys && alternative.hasEffects() && hasProperties(attempts.value)) {
    if ((yield* complete(alternative, later, attempts, ({ trial }) => attempts.run(trial()), scope)) === FAILED)
      return FAILED;
  }
  return yield* complete(alternative, later, attempts, (candidate) => attempts.parse(candidate), scope);
}

/** The same step, which parses each object once. Unions inside unions would parse one once for each way to reach it. */
function remembering(step: Step): Step {
  return (value, state) => {
    if (!hasProperties(value)) return step(value, state);
    const known = memoOf<Outcome>(runOf(state), step);
    const outcome = known.get(value);
    if (outcome) return giveOutcome(outcome, state);
    return andThen(step(value, state), state, (output) => {
      known.set(value, { output, failure: state.failure });
      return output;
    });
  };
}

export function alternativesStep(rule: UnionRule, scope: Scope): Step {
  const getAlternatives = once(() => createAlternatives(rule.members, scope));

  // Where it takes a lazy rule to tell how the alternatives are tried, each can still be made ready by itself.
  scope.prepare(() => rule.members.map((member) => scope.stepOf(member)));
  scope.prepare(() => prepareAlternatives(rule, getAlternatives(), scope), leadsToLazy(rule) ? rule : undefined);

  /** Tries the alternatives from `start` on. One that has run already has passed its outline. */
  function* tryFrom(start: number, alternatives: readonly Alternative[], attempts: Attempts): Sequence {
    const { value, state, failures } = attempts;
    for (const [index, alternative] of alternatives.entries()) {
      if (index < start || !(attempts.hasRun(alternative.step()) || attempts.fits(alternative))) continue;
      const output = yield* tryAlternative(alternative, alternatives.slice(index + 1), attempts, scope);
      if (output !== FAILED) return output;
      const failure = (failures[alternative.index] = state.failure);
      if (yield* isFailureFinal(alternative, attempts)) {
        countFailure(state);
        return fail(state, failure);
      }
    }
    countFailure(state);
    return fail(state, unionFailure(rule, alternatives, failures, value, state));
  }

  function* tryRanked(reader: ReaderHooks, attempts: Attempts): Sequence {
    return yield* tryFrom(0, yield* reader.rank(getAlternatives(), attempts, scope), attempts);
  }

  const resume: AlternativesPlan['resume'] = (index, output, failures, value, state) => {
    const attempts = new Attempts(value, state, failures);
    const alternative = getAlternatives()[index] as Alternative; // the code was generated from these
    if (alternative.hasEffects() && hasProperties(value)) attempts.note(alternative.trial(), value);
    attempts.note(alternative.step(), output);
    return follow(tryFrom(index, getAlternatives(), attempts), state);
  };

  const failAll: AlternativesPlan['failAll'] = (failures, value, state) =>
    fail(state, unionFailure(rule, getAlternatives(), failures, value, state));
  const shortcuts = once(() => (scope.reader ? undefined : shortcutsOf(getAlternatives(), scope)));

  const step: Step = (value, state) => {
    const quick = !state.waiting && shortcuts();
    if (quick) return takeShortcuts(quick, plan, value, state);
    const attempts = new Attempts(value, state, []);
    return follow(
      scope.reader && hasProperties(value)
        ? tryRanked(scope.reader, attempts)
        : tryFrom(0, getAlternatives(), attempts),
      state,
    );
  };

  const plan: AlternativesPlan = { kind: 'alternatives', rule, step, shortcuts, resume, failAll };
  const planned = scope.compiled(withPlan(step, plan));
  return isBranching(rule) ? remembering(planned) : planned;
}
