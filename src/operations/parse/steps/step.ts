// What a parser is made of. Each rule becomes a step, which gives the output for one value.
import type { Field, ObjectRule, Rule } from '../../../rules/rule.js';
import { sideRun, createRun, type Run } from '../../../rules/run.js';
import type { Locate } from '../../../schema/nodes/refinement.js';
import type { UnknownKeys } from '../../shared/parsers.js';
import { withPlan, type Prepare } from '../../shared/plans.js';
import { fail, FAILED, type Outcome, type State, type Step } from '../../shared/steps.js';

export { fail, FAILED, type Outcome, type State, type Step };

export function createState(rule: Rule, run: Run | undefined, waiting: State['waiting']): State {
  return { failure: rule, run, waiting, pending: undefined };
}

/** Steps that depend on each other's outputs. It yields a step with its value, is given the output, and returns its own. */
export type Sequence<Result = unknown> = Generator<readonly [Step, unknown], Result, unknown>;

/** All that a step depends on, besides its rule: the parser's two options, and whose value it parses. */
export interface Mode {
  readonly reader: ReaderHooks | undefined;
  readonly unknownKeys: UnknownKeys;
  /** Whether the value is part of what a transform has given. */
  readonly isOutput: boolean;
}

/** Where a value stands: it is the whole input, the value of a key, or an item of a collection. */
export type Position = 'input' | 'field' | 'item';

/** Makes the steps of one mode, each once. */
export interface Scope extends Mode {
  /** For a value that an outer rule has at hand already. */
  readonly stepOf: (rule: Rule) => Step;
  /** For a value that is met for the first time. The reader, if there is one, sees it before the rule does. */
  readonly stepAt: (position: Position, rule: Rule) => Step;
  /** Gives a step that does the same, in generated code if the parser has a compiler. `stepOf` does this by itself. */
  readonly compiled: (step: Step) => Step;
  /** Tells the compiler of work that valid input may need, and that is otherwise put off to first use. */
  readonly prepare: Prepare;
  readonly with: (changes: Partial<Mode>) => Scope;
}

/** An alternative of a union, as a reader sees it. */
export interface Rival {
  readonly rule: Rule;
  /** Tells whether the value would pass, and runs no transform or async test. */
  readonly trial: () => Step;
}

/** A union at work on one value. */
export interface Contest {
  readonly value: unknown;
  readonly state: State;
  /** Gives the output of a step for the value. */
  run(step: Step): Sequence;
}

/** All that the parser asks of a reader of text. */
export interface ReaderHooks {
  readonly name: 'text' | 'form';
  /** The reader for what a transform gives. */
  readonly forOutput: () => ReaderHooks;
  /** Makes the step that reads a value, and offers what it may mean to the rule's own step. */
  readonly stepAt: (position: Position, rule: Rule, scope: Scope) => Step;
  /** Gives what is wrong with a schema that is to read text. `rules` are all those in `root`. */
  readonly findRefusal: (root: Rule, rules: readonly Rule[]) => string | undefined;
  /** Gives the failure of a missing field whose key was sent in another spelling. */
  readonly findStrayKey: (rule: ObjectRule, field: Field, object: object, state: State) => Rule | undefined;
  /** Gives the index under which an item was sent, for an issue's path. */
  readonly indexAsSent: (array: unknown, index: number) => PropertyKey;
  /** Makes the function that finds, in a value as it was sent, a place in its output. */
  readonly locateIn: (rule: Rule, value: unknown, scope: Scope, state: State) => Locate;
  /** Gives the value that a missing key stands for, such as `false` for a box. Without it, a missing key says nothing. */
  readonly standInFor: ((rule: Rule) => unknown) | undefined;
  /** Whether a value may be read as missing. */
  readonly isBlank: (value: unknown) => boolean;
  /** Whether reading has left a value as it was sent, though `read` is a copy. */
  readonly isAsSent: (read: unknown, sent: unknown, run: Run) => boolean;
  /** Lists all that the tag of a union may stand for. */
  readonly meaningsOfTag: (tag: unknown) => readonly unknown[];
  /** Gives the alternatives that an object may be meant for, the likeliest first. */
  readonly rank: <R extends Rival>(rivals: readonly R[], contest: Contest, scope: Scope) => Sequence<readonly R[]>;
}

export function runOf(state: State): Run {
  return (state.run ??= createRun());
}

/** A state for a value that is no part of the input, such as a default. The limits still count. */
export function sideState(state: State): State {
  return createState(state.failure, sideRun(state.run), state.waiting);
}

/** The step of a rule that has no parts to build. A value that passes is its own output. */
export function leafStep(rule: Rule): Step {
  const { test } = rule;
  return withPlan((value, state) => (test(value, state.run) ? value : fail(state, rule)), { kind: 'leaf', rule });
}

/** A step that is made on its first call. `rule` is given if `create` builds the lazy rules in it. */
export function deferredStep(scope: Scope, create: () => Step, rule?: Rule): Step {
  let step: Step | undefined;
  scope.prepare(() => (step ??= create()), rule);
  return (value, state) => (step ??= create())(value, state);
}

/** Sends a value that passes `test` to `step`, and any other to `otherwise`. */
export function branchStep(test: Rule, step: Step, otherwise: Step): Step {
  const branch: Step = (value, state) => (test.test(value, state.run) ? step : otherwise)(value, state);
  return withPlan(branch, { kind: 'branch', test, step, otherwise });
}
