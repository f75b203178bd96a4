import type { Issue } from './types/issue.js';

/** A predicate as the engine calls it: the result is always a boolean. */
export type Test = (value: unknown, ...params: unknown[]) => boolean;

/** A piece of a value, with the rule that it must pass. */
export type Part = readonly [key: PropertyKey, rule: Rule, value: unknown];

/**
 * What every word, expression and schema is made into. `test` alone gives the verdict; the rest is asked only about
 * a value that failed it, to say why.
 */
export interface Rule {
  readonly test: Test;
  readonly expected: string;
  /** Replaces "expected …, got …". */
  readonly message?: string;
  /** How many parameters follow the value. When it is missing, `test` ignores any that it is given. */
  readonly parameters?: number;
  /** Whether `test` calls no function of the user's and takes any value, so that it may run early or out of turn. */
  readonly isPure?: boolean;
  /** The inner rule that the value itself failed. */
  readonly cause?: (value: unknown) => Rule | undefined;
  /** The value's pieces, unless its outer shape is already wrong. */
  readonly parts?: (value: unknown) => Iterable<Part> | undefined;
  /** Searches the causes and parts. A schema's rule brings this along, so that a bundle without schemas is smaller. */
  readonly findIssues?: (rule: Rule, value: unknown) => Issue[];
}

/** The innermost rule that a failed value is at odds with. */
export function culpritOf(rule: Rule, value: unknown): Rule {
  for (let cause; (cause = rule.cause?.(value));) rule = cause;
  return rule;
}

/** The rule behind each check, so that one check can be part of another. */
export const rulesOfChecks: WeakMap<object, Rule> = /* @__PURE__ */ new WeakMap();

/** The rule behind each `F.word` and each `not`, so that a schema knows its name and its parameters. */
export const rulesOfForms: WeakMap<object, Rule> = /* @__PURE__ */ new WeakMap();

export function rejectAll(): boolean {
  return false;
}

export function negate({ test, expected, parameters }: Rule): Rule {
  return { test: (...args) => !test(...args), expected: `not ${expected}`, parameters };
}

/** Joins tests in a balanced tree: calls are quicker than a loop, and the stack stays small for any number. */
function join(tests: readonly Test[], pair: (first: Test, second: Test) => Test): Test {
  const middle = tests.length >> 1;
  return middle ? pair(join(tests.slice(0, middle), pair), join(tests.slice(middle), pair)) : (tests[0] ?? rejectAll);
}

/** Passes what every test passes, and stops at the first failure. An empty list passes nothing. */
export function everyTest(tests: readonly Test[]): Test {
  return join(tests, (first, second) => (value) => first(value) && second(value));
}

/** Passes what some test passes, and stops there. */
export function someTest(tests: readonly Test[]): Test {
  return join(tests, (first, second) => (value) => first(value) || second(value));
}
