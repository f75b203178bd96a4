import type { ValueType } from '../support/word-facts.js';
import type { Run } from './run.js';
import type { FailureDetails, Issue } from './types/issue.js';

/** Whether a value passes. `undefined` means that a limit left it undecided: it passes neither a rule nor its negation. */
export type Verdict = boolean | undefined;

/** A rule's test, as the engine calls it. `run` is there below a `lazy`, and a test hands it on to its inner rules. */
export type Test = (value: unknown, run?: Run) => Verdict;

/** A predicate as a user calls it, with its parameters after the value. */
export type Call = (value: unknown, ...params: unknown[]) => boolean;

/** The text for a failure, or `undefined` to keep the usual one. */
export type Wording = (failure: FailureDetails) => Pick<Issue, 'message' | 'custom'> | undefined;

/** A piece of a value, with the rule that it failed. */
export interface Part {
  /** From the value to the piece: nearly always one key. */
  readonly path: readonly PropertyKey[];
  readonly rule: Behaviour;
  readonly value: unknown;
}

/** What explains a failure. It is asked only about a value that failed the test, so the two cannot disagree. */
interface Explanation {
  readonly params: readonly unknown[];
  /** Stands for `params` in an issue, where `expected` does not show them all. */
  readonly shownParams: readonly unknown[] | undefined;
  /** Whether `expected` lists the very values that pass. Its negation would then give away the value that failed. */
  readonly listsValues: boolean;
  /** A value that is not of this type fails with the type's code. */
  readonly baseType: ValueType | undefined;
  /** Replaces "expected …, got …". */
  readonly message: string | undefined;
  /** Whether `message` is in the user's own words, which no wording replaces. */
  readonly isOwnMessage: boolean;
  /** Which of several words failed, when the message would not show it otherwise. */
  readonly failedWord: string | undefined;
  /** Words this failure and those of its parts. */
  readonly wording: Wording | undefined;
  /** The inner rule that the value itself failed. */
  readonly cause: ((value: unknown, run: Run) => Behaviour | undefined) | undefined;
  /** Up to `limit` pieces that fail, or `undefined` when the value's outer shape is already wrong. */
  readonly failingParts: ((value: unknown, run: Run, limit: number) => Part[] | undefined) | undefined;
  /** Searches the causes and parts. A schema's rule brings this along, so that a bundle without schemas is smaller. */
  readonly findIssues: ((rule: Behaviour, value: unknown, run: Run | undefined) => Issue[]) | undefined;
}

/** What every rule does, whatever its kind. `test` alone gives the verdict. */
export interface Behaviour extends Explanation {
  readonly test: Test;
  readonly expected: string;
  /** What a wording knows the failure by. */
  readonly code: string;
}

/**
 * Every rule has these, so that it inherits no field from a polluted `Object.prototype`. Spread them after the first
 * field: V8 is several times slower on a literal that starts with a spread.
 */
export const DEFAULTS: Explanation = {
  params: [],
  shownParams: undefined,
  listsValues: false,
  baseType: undefined,
  message: undefined,
  isOwnMessage: false,
  failedWord: undefined,
  wording: undefined,
  cause: undefined,
  failingParts: undefined,
  findIssues: undefined,
};

export function rejectAll(): boolean {
  return false;
}

/** A reason for a failure that is no rule of the user's, such as a limit or an unknown key. */
export function rejection(code: string, expected: string, message?: string): Behaviour {
  return { test: rejectAll, code, expected, ...DEFAULTS, message };
}

/** The innermost rule that a failed value is at odds with. */
export function culpritOf(rule: Behaviour, value: unknown, run: Run): Behaviour {
  const cause = rule.cause?.(value, run);
  return cause ? culpritOf(cause, value, run) : rule;
}
