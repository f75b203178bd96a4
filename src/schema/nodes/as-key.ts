// How the rule for the keys of a record or a Map fails. Its issue has the code `key`, to tell it from the value's.
import { rejection, type Behaviour, type Test, type Wording } from '../../rules/behaviour.js';
import { MAX_ISSUES } from '../../rules/issue-limit.js';
import type { Rule } from '../../rules/rule.js';
import { findFailures, type Failure } from '../issues/failures.js';
import { depthLimit } from '../issues/limits.js';
import { wordFailure } from '../issues/nested-issues.js';

function keyRejection(expected: string): Behaviour {
  return rejection('key', `${expected} as a key`);
}

function hasUsersWords({ rule, wording }: Failure): boolean {
  return rule.isOwnMessage || !!wording;
}

/** A key that a function has refused may well be what its rule expects, so the function or its output rule is named. */
function expectedOf(key: Rule, value: unknown, failure: Failure): string {
  const { code, expected } = failure.rule;
  const isOfResult = failure.path.length === 0 && !Object.is(failure.value, value);
  return code === 'refine' || code === 'decode' || isOfResult ? expected : key.expected;
}

function asKeyFailure(key: Rule, value: unknown, failure: Failure): Behaviour {
  const { message, isOwnMessage } = failure.rule;
  // A message's function is written for the failure inside the key's rule.
  const wording: Wording = ({ path }) => {
    const issue = wordFailure({ ...failure, path });
    return issue.custom && { message: issue.message, custom: true };
  };
  const plain = keyRejection(expectedOf(key, value, failure));
  return isOwnMessage ? { ...plain, message, isOwnMessage } : { ...plain, wording: failure.wording && wording };
}

export function keyBehaviour(key: Rule, test: Test = key.test): Behaviour {
  const cause: Behaviour['cause'] = (value, run) => {
    if (test(value, run) === undefined) return depthLimit;
    const failures = findFailures(key, value, MAX_ISSUES + 1, run);
    // Each text of the user's is an issue, and one more stands for all the other failures.
    const firstPlain = failures.find((failure) => !hasUsersWords(failure));
    const parts = failures
      .filter((failure) => failure === firstPlain || hasUsersWords(failure))
      .map((failure) => ({ path: [], rule: asKeyFailure(key, value, failure), value }));
    return { ...keyRejection(key.expected), failingParts: (_value, _run, limit) => parts.slice(0, limit) };
  };
  return { ...keyRejection(key.expected), test, cause };
}
