// What a parser is made of. Each rule becomes a step, which gives the output for one value.
import type { Rule } from '../../../rules/rule.js';
import { createRun, type Run } from '../../../rules/run.js';
import type { ParserSettings } from '../../shared/parsers.js';
import { withPlan } from '../../shared/plans.js';
import { fail, FAILED, type Outcome, type State, type Step } from '../../shared/steps.js';

export { fail, FAILED, type Outcome, type State, type Step };

export function createState(rule: Rule, run: Run | undefined, waiting: State['waiting']): State {
  return { failure: rule, run, waiting, pending: undefined };
}

/** All that a step depends on, besides its rule: the parser's two options. */
export type Mode = Omit<ParserSettings, 'rule'>;

/** Makes the steps of one mode, each once. */
export interface Scope extends Mode {
  /** For a value that an outer rule has at hand already. */
  readonly stepOf: (rule: Rule) => Step;
  /** For an item of a collection, which is read first if it is text. */
  readonly itemStepOf: (rule: Rule) => Step;
  /** For the value of a key, where one text may also stand for an array of one. */
  readonly fieldStepOf: (rule: Rule) => Step;
  readonly with: (changes: Partial<Mode>) => Scope;
}

export function runOf(state: State): Run {
  return (state.run ??= createRun());
}

/** A state for a value that is no part of the input, such as a default. The limits still count. */
export function sideState(state: State): State {
  return createState(state.failure, state.run && { ...state.run, entered: [] }, state.waiting);
}

/** The step of a rule that has no parts to build. A value that passes is its own output. */
export function leafStep(rule: Rule): Step {
  const { test } = rule;
  return withPlan((value, state) => (test(value, state.run) ? value : fail(state, rule)), { kind: 'leaf', rule });
}

/** A step that is made on its first call, for a rule that most data never gets to. */
export function deferredStep(create: () => Step): Step {
  let step: Step | undefined;
  return (value, state) => (step ??= create())(value, state);
}

/** Sends a value that passes `test` to `step`, and any other to `otherwise`. */
export function branchStep(test: Rule, step: Step, otherwise: Step): Step {
  const branch: Step = (value, state) => (test.test(value, state.run) ? step : otherwise)(value, state);
  return withPlan(branch, { kind: 'branch', test, step, otherwise });
}
