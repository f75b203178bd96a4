// A member's `message` is about that member alone. Once members are merged, each failure must be traced back to its own.
import { getOrAdd } from '../../../support/get-or-add.js';
import { once } from '../../../support/once.js';
import { culpritOf, type Behaviour, type Part } from '../../../rules/behaviour.js';
import { MAX_ISSUES } from '../../../rules/issue-limit.js';
import type { MessageRule, NamedRule, Rule } from '../../../rules/rule.js';
import type { Run } from '../../../rules/run.js';
import { inputSideOf } from '../analysis/input-side.js';
import { namesKey } from '../analysis/structure.js';
import { failureOfParts, failureBy } from '../steps/failures.js';
import { type Step, createState, FAILED, runOf, type Scope } from '../steps/step.js';
import { wrapFailure } from '../steps/wrappers.js';
import { onFailure } from '../waiting/sequence.js';

/** Whether a member words its failures, or gives them its name. */
export function isWorded(member: Rule): member is MessageRule | NamedRule {
  return member.kind === 'message' || member.kind === 'named';
}

/** Makes the question which member a failure is due to: that of the piece at `key`, or of the whole value without one. */
function createOwnerOf(
  members: readonly Rule[],
  value: unknown,
  scope: Scope,
  run: Run,
): (key?: PropertyKey) => Rule | undefined {
  const lenient = scope.with({ unknownKeys: 'drop' });
  const verdicts = new Map<Rule, boolean>();
  const failsAlone = (member: Rule): boolean =>
    getOrAdd(
      verdicts,
      member,
      () => lenient.stepOf(inputSideOf(member))(value, createState(member, run, undefined)) === FAILED,
    );
  return (key) => {
    const naming = key === undefined ? [] : members.filter((member) => namesKey(member, key));
    if (naming.length === 1) return naming[0];
    const suspects = naming.length > 0 ? naming : members;
    // If each passes alone, the failure came later: from an async test or from what a transform gave.
    return suspects.find(failsAlone) ?? suspects.find((member) => inputSideOf(member) !== member);
  };
}

function reword(members: readonly Rule[], failure: Rule, value: unknown, scope: Scope, run: Run): Behaviour {
  const ownerOf = createOwnerOf(members, value, scope, run);
  const culprit = culpritOf(failure, value, run);
  const parts = culprit.wording ? undefined : culprit.failingParts?.(value, run, MAX_ISSUES + 1);
  if (!parts?.length) {
    const owner = ownerOf();
    return owner && isWorded(owner) ? wrapFailure(owner, failure) : failure;
  }
  const byOwner = new Map<Rule | undefined, Part[]>();
  for (const part of parts) getOrAdd(byOwner, ownerOf(part.path[0]), (): Part[] => []).push(part);
  const reworded = [...byOwner].flatMap(([owner, own]) =>
    owner && isWorded(owner) ? { path: [], rule: wrapFailure(owner, failureOfParts(failure, own)), value } : own,
  );
  return failureOfParts(failure, reworded);
}

/** Rewords the failures of `step`, which is that of the merged `members` and knows nothing of their messages. */
export function keepingMessages(members: readonly Rule[], step: Step, scope: Scope): Step {
  return onFailure(step, (failure, value, state) =>
    failureBy(
      failure,
      once(() => reword(members, failure, value, scope, runOf(state))),
      failure.test,
    ),
  );
}
