import { hasProperties } from '../../../support/properties.js';
import type { Rule } from '../../../rules/rule.js';
import { FAILED, type Contest, type Outcome, type Sequence, type State, type Step } from '../steps/step.js';
import { giveOutcome } from '../waiting/sequence.js';
import { runTentatively } from '../waiting/tally.js';
import type { Candidate } from './alternative.js';

/** The steps that a union has run on the value at hand. None runs twice. */
export class Attempts implements Contest {
  private readonly outcomes = new Map<Step, Outcome>();

  constructor(
    readonly value: unknown,
    readonly state: State,
    /** By the alternative's index. One that its outline has ruled out has none. */
    readonly failures: (Rule | undefined)[],
  ) {}

  /** Keeps the output of a step that has just run. */
  note(step: Step, output: unknown): unknown {
    this.outcomes.set(step, { output, failure: this.state.failure });
    return output;
  }

  hasRun(step: Step): boolean {
    return this.outcomes.has(step);
  }

  hasFailed(step: Step): boolean {
    return this.outcomes.get(step)?.output === FAILED;
  }

  *run(step: Step): Sequence {
    const known = this.outcomes.get(step);
    if (known) return giveOutcome(known, this.state);
    return this.note(
      step,
      yield [this.state.waiting ? (value, state) => runTentatively(step, value, state) : step, this.value],
    );
  }

  /** Whether the value may pass, as far as the outline shows. */
  fits({ outline }: Candidate): boolean {
    return !outline || !!outline.test(this.value, this.state.run);
  }

  /** Runs the step. A transform must not run for an alternative that another field rules out, so its trial goes first. */
  *parse({ step, trial, hasEffects }: Candidate): Sequence {
    const isTriedFirst = hasProperties(this.value) && hasEffects() && !this.hasRun(step());
    return isTriedFirst && (yield* this.run(trial())) === FAILED ? FAILED : yield* this.run(step());
  }
}
