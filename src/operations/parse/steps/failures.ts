// A step says why it failed with a rule that the value fails in the same way. The checks' own search finds the issues
// in that rule, so no step has to run again.
import { rejectAll, type Behaviour, type Part } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import type { Issue } from '../../../rules/types/issue.js';
import { findNestedIssues } from '../../../schema/issues/nested-issues.js';
import { testPart } from '../../../schema/nodes/parts.js';
import { fail, runOf, type FAILED, type State } from './step.js';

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

/** The failure of a value with these failing pieces. Without any, it is the value as a whole that fails. */
export function failureOfParts(rule: Rule, parts: Iterator<Part>): Rule {
  const first = parts.next();
  return first.done ? failureOf(rule) : failureAt(rule, first.value, parts);
}

/** Fails as the last step did, for the `value` that stood in the input's place. The issues speak of that. */
export function failAs(rule: Rule, value: unknown, state: State): typeof FAILED {
  return fail(state, failureAt(rule, { path: [], rule: state.failure, value }));
}

/** The issues of a value whose step has just failed. Their messages have no path in front. */
export function issuesOf(value: unknown, state: State): Issue[] {
  return findNestedIssues(state.failure, value, runOf(state));
}
