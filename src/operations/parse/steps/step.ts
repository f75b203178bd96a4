// What a parser is made of. Each rule becomes a step, which gives the output for one value.
import { rejectAll, type Behaviour, type Part } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import { createRun, type Run } from '../../../rules/run.js';
import { testPart } from '../../../schema/nodes/parts.js';
import type { ParserSettings } from '../../shared/parsers.js';
import { withPlan } from '../../shared/plans.js';
import { fail, FAILED, type Outcome, type State, type Step } from '../../shared/steps.js';

export { fail, FAILED, type Outcome, type State, type Step };

export function createState(rule: Rule, run: Run | undefined, waiting: State['waiting']): State {
  return { failure: rule, run, waiting, pending: undefined };
}

/** All that a step depends on, besides its rule. */
export interface Mode extends Omit<ParserSettings, 'rule'> {
  /** A trial finds out whether a value would parse, and reads its text. It runs no transform, and never waits. */
  readonly isTrial: boolean;
  /** How far down other rules build from the same value. A key that they may name is not refused there. */
  readonly sharing: 'none' | 'level' | 'deep';
  /** Whether an instance is only checked, and handed on. */
  readonly keepsInstances: boolean;
}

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

/** The scope for the pieces of a container. */
export function scopeInside(scope: Scope): Scope {
  return scope.sharing === 'level' ? scope.with({ sharing: 'none' }) : scope;
}

export function runOf(state: State): Run {
  return (state.run ??= createRun());
}

/** A state for a value that is no part of the input, such as a default. The limits still count. */
export function sideState(state: State): State {
  return createState(state.failure, state.run && { ...state.run, entered: [] }, state.waiting);
}

/** `rule` as a failure, which only `behaviour` explains. */
export function failureOf<R extends Rule>(rule: R, behaviour: Partial<Behaviour> = {}): R {
  return { ...rule, test: rejectAll, wording: undefined, cause: undefined, failingParts: undefined, ...behaviour };
}

/** The failure of a value whose piece `first` failed. The `rest` are parsed only when the issues are wanted. */
export function failureAt<R extends Rule>(rule: R, first: Part, rest?: Iterator<Part>): R {
  const found = [first];
  return failureOf(rule, {
    test: (_value, run) => testPart(first.rule, first.value, run),
    failingParts: (_value, _run, limit) => {
      for (let next; rest && found.length < limit && !(next = rest.next()).done;) found.push(next.value);
      return found.slice(0, limit);
    },
  });
}

/** Fails as the last step did, for the `value` that stood in the input's place. The issues speak of that. */
export function failAs(rule: Rule, value: unknown, state: State): typeof FAILED {
  return fail(state, failureAt(rule, { path: [], rule: state.failure, value }));
}

/** The step of a rule that has no parts to build. A value that passes is its own output. */
export function leafStep(rule: Rule): Step {
  const { test } = rule;
  return withPlan((value, state) => (test(value, state.run) ? value : fail(state, rule)), { kind: 'leaf', rule });
}
