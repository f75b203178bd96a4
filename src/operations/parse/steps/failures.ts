// A step says why it failed with a rule that the value fails in the same way. The checks' own search finds the issues
// in that rule, so no step has to run again.
import { type Test, rejectAll, type Behaviour, type Part } from '../../../rules/behaviour.js';
import type { OpaqueRule, Rule } from '../../../rules/rule.js';
import type { Issue } from '../../../rules/types/issue.js';
import { depthLimit } from '../../../schema/issues/limits.js';
import { findNestedIssues } from '../../../schema/issues/nested-issues.js';
import { testPart } from '../../../schema/nodes/parts.js';
import { fail, runOf, FAILED, type State } from './step.js';

/** A failure that a step has made. A rule that only tests is its own failure, and is none of these. */
export interface StepFailure extends OpaqueRule {
  /** What has parsed of an object or under a refinement, for a refinement that `needs` only some fields. */
  parsed: unknown;
  /** The failure inside, where this one only adds to it. */
  inner: Rule | undefined;
  /** For a union: the failure of each alternative. */
  alternatives: (() => ReadonlyMap<Rule, Rule>) | undefined;
}

export function isStepFailure(rule: Rule): rule is StepFailure {
  return Object.hasOwn(rule, 'parsed');
}

/**
 * `rule` as a failure, which only the given functions explain. Every failure is this one literal: a spread of rules,
 * which come in many shapes, would take most of a failing parse's time.
 */
function createFailure(
  rule: Rule,
  test: Test,
  cause: Behaviour['cause'],
  failingParts: Behaviour['failingParts'],
): StepFailure {
  return {
    kind: 'opaque',
    test,
    expected: rule.expected,
    code: rule.code,
    params: rule.params,
    shownParams: rule.shownParams,
    listsValues: rule.listsValues,
    baseType: rule.baseType,
    message: rule.message,
    isOwnMessage: rule.isOwnMessage,
    failedWord: rule.failedWord,
    wording: undefined,
    cause,
    failingParts,
    findIssues: undefined,
    parsed: FAILED,
    inner: undefined,
    alternatives: undefined,
  };
}

/** The failure of a value as a whole, such as one that is no object. */
export function failureOf(rule: Rule): StepFailure {
  return createFailure(rule, rejectAll, undefined, undefined);
}

/** A failure that `cause` explains, when the issues are wanted. `test` tells whether a limit has left it undecided. */
export function failureBy(rule: Rule, cause: NonNullable<Behaviour['cause']>, test: Test = rejectAll): StepFailure {
  return createFailure(rule, test, cause, undefined);
}

/** The failure of a value that the depth limit has left undecided. */
export function cutOffFailure(rule: Rule): StepFailure {
  return failureBy(
    rule,
    () => depthLimit,
    () => undefined,
  );
}

/** Finds the next piece that fails, if there is one more. */
export type NextPart = () => Part | undefined;

/** The failure of a value whose piece `first` failed. The `rest` are parsed only when the issues are wanted. */
export function failureAt(rule: Rule, first: Part, rest?: NextPart): StepFailure {
  const found = [first];
  const failingParts: Behaviour['failingParts'] = (_value, _run, limit) => {
    for (let next; rest && found.length < limit && (next = rest());) found.push(next);
    return found.slice(0, limit);
  };
  return createFailure(rule, (_value, run) => testPart(first.rule, first.value, run), undefined, failingParts);
}

/** The failure of a value with these failing pieces. Without any, it is the value as a whole that fails. */
export function failureOfParts(rule: Rule, parts: readonly Part[]): Rule {
  let index = 0;
  return parts[0] ? failureAt(rule, parts[0], () => parts.at(++index)) : failureOf(rule);
}

/** Fails as the last step did, for the `value` that stood in the input's place. The issues speak of that. */
export function failAs(rule: Rule, value: unknown, state: State): typeof FAILED {
  return fail(state, failureAt(rule, { path: [], rule: state.failure, value }));
}

/** The issues of a value whose step has just failed. Their messages have no path in front. */
export function issuesOf(value: unknown, state: State): Issue[] {
  return findNestedIssues(state.failure, value, runOf(state));
}
