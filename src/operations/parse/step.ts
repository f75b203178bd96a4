// What a parser is made of. Each rule becomes a step, which gives the output for one value.
import { rejectAll, type Behaviour, type Part } from '../../rules/behaviour.js';
import type { Rule } from '../../rules/rule.js';
import { createRun, type Run } from '../../rules/run.js';
import { testPart } from '../../schema/parts.js';
import type { UnknownKeys } from '../shared/parsers.js';

/** What a step gives in place of an output. The reason is then in the state. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol('failed');

/** The state of one parse. */
export interface State {
  /**
   * Why the last step failed, as a rule that the value fails in the same way. The checks' own search finds the issues
   * in it, and no transform has to run again.
   */
  failure: Rule;
  run: Run | undefined;
  /** Whether each object so far has had just the keys of its rule, in their order. */
  isInOrder: boolean;
  /** The fields whose keys were last found to be missing from `Object.prototype`. */
  assignable: unknown;
}

export function createState(rule: Rule, run: Run | undefined): State {
  return { failure: rule, run, isInOrder: true, assignable: undefined };
}

export type Step = (value: unknown, state: State) => unknown;

/** All that a step depends on, besides its rule. */
export interface Mode {
  readonly isText: boolean;
  readonly unknownKeys: UnknownKeys;
  /** A dry step reads text and does nothing else: it drops no key, fills in no default and runs no transform. */
  readonly isDry: boolean;
  /** The other rules of an `allOf` that look into the same value. A key that they name is not unknown. */
  readonly companions: readonly Rule[];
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

export function runOf(state: State): Run {
  return (state.run ??= createRun());
}

/** A state for a value that is no part of the input, such as a default. The limits still count. */
export function sideState(state: State): State {
  return createState(state.failure, state.run && { ...state.run, entered: [] });
}

export function fail(state: State, failure: Rule): typeof FAILED {
  state.failure = failure;
  return FAILED;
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

/** The step of a rule that has no parts to build. A value that passes is its own output. */
export function leafStep(rule: Rule): Step {
  const { test } = rule;
  return (value, state) => (test(value, state.run) ? value : fail(state, rule));
}
