// The step of a field that remembers its outcome. `analysis/remembered-fields.ts` says which do.
import { getOrAdd } from '../../../support/get-or-add.js';
import { memoOf } from '../../../support/memo.js';
import type { Field } from '../../../rules/rule.js';
import { andThen, giveOutcome } from '../waiting/sequence.js';
import { runOf, type Outcome, type Scope, type State, type Step } from './step.js';

/** The step of a field, which may ask for the object that has the field. */
export type FieldParser = (input: unknown, state: State, object?: object) => unknown;

interface FieldOutcome extends Outcome {
  readonly step: Step;
}

/** Gives the outcomes of an object's remembered fields, by key. */
export function outcomesOfFields(object: unknown, state: State): Map<PropertyKey, FieldOutcome[]> {
  const memo = memoOf<Map<PropertyKey, FieldOutcome[]>>(runOf(state), outcomesOfFields);
  return getOrAdd(memo, object, () => new Map<PropertyKey, FieldOutcome[]>());
}

export function rememberedFieldStep({ key, rule }: Field, scope: Scope): FieldParser {
  const [step, readAndParse] = [scope.stepOf(rule), scope.stepAt('field', rule)];
  return (input, state, object) => {
    const outcomes = getOrAdd(outcomesOfFields(object, state), key, (): FieldOutcome[] => []);
    const known = outcomes.find((outcome) => outcome.step === step);
    if (known) return giveOutcome(known, state);
    return andThen(readAndParse(input, state), state, (output) => {
      outcomes.push({ step, output, failure: state.failure });
      return output;
    });
  };
}
