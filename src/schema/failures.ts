import { UNREADABLE } from '../predicates/support/field.js';
import { culpritOf, type Part, type Rule } from '../rules/rule.js';

/** A value that is at odds with a rule. */
export interface Failure {
  readonly path: PropertyKey[];
  readonly rule: Rule;
  readonly value: unknown;
}

interface Frame {
  readonly rule: Rule;
  readonly value: unknown;
  readonly parts: Iterator<Part, unknown> | undefined;
  readonly failuresBefore: number;
}

/**
 * The values that each rule has failed during the search that is under way. A search tests a value once for each
 * of its ancestors, so a recursive rule looks here to keep that linear.
 */
export let knownFailures: Map<Rule, Set<unknown>> | undefined;

/** Whether a piece of a value passes. One that could not be read passes nothing. */
export function accepts(rule: Pick<Rule, 'test'>, value: unknown): boolean {
  return value !== UNREADABLE && rule.test(value);
}

export function fails([, rule, value]: Part): boolean {
  return !accepts(rule, value);
}

/** Goes down into the failing parts with its own stack, so that depth costs no call stack. */
function search(root: Rule, rootValue: unknown, limit: number): Failure[] {
  const failures: Failure[] = [];
  const path: PropertyKey[] = [];
  const stack: Frame[] = [];
  const enter = (outer: Rule, value: unknown): void => {
    const rule = value === UNREADABLE ? outer : culpritOf(outer, value);
    stack.push({ rule, value, parts: rule.parts?.(value)?.[Symbol.iterator](), failuresBefore: failures.length });
  };

  enter(root, rootValue);
  for (let frame; failures.length < limit && (frame = stack.at(-1));) {
    const next = frame.parts?.next();
    if (!next || next.done) {
      if (failures.length === frame.failuresBefore) failures.push({ ...frame, path: [...path] });
      stack.pop();
      path.pop();
    } else if (fails(next.value)) {
      const [key, rule, value] = next.value;
      path.push(key);
      enter(rule, value);
    }
  }
  return failures;
}

/** Where a value that failed `rule` went wrong: at least one place, and at most `limit`. */
export function findFailures(rule: Rule, value: unknown, limit: number): Failure[] {
  const outer = knownFailures;
  knownFailures = new Map();
  try {
    return search(rule, value, limit);
  } finally {
    knownFailures = outer;
  }
}

/** What a failure's value is, in the words of `describe`. */
export function nameOf(value: unknown, describe: (value: unknown) => string): string {
  return value === UNREADABLE ? 'a getter that throws' : describe(value);
}
