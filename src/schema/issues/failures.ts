import { UNREADABLE } from '../../support/field.js';
import { culpritOf, type Behaviour, type Part, type Wording } from '../../rules/behaviour.js';
import { createRun, type Run } from '../../rules/run.js';

/** A piece of a value that is at odds with a rule. Its path starts at the whole value. */
export interface Failure extends Part {
  /** From the `message` rules around it. */
  readonly wording: Wording | undefined;
}

/** A failing part that is still to be looked into. */
interface Suspect {
  readonly part: Part;
  readonly parent: Suspect | undefined;
  readonly wording: Wording | undefined;
}

/** The inner wording first, and the outer for what that leaves. */
export function joinWordings(inner: Wording | undefined, outer: Wording | undefined): Wording | undefined {
  return inner && outer ? (failure) => inner(failure) ?? outer(failure) : (inner ?? outer);
}

function pathTo(last: Suspect): PropertyKey[] {
  const backwards: PropertyKey[] = [];
  for (let suspect: Suspect | undefined = last; suspect; suspect = suspect.parent) {
    const { path } = suspect.part;
    for (let index = path.length - 1; index >= 0; index--) backwards.push(path[index] as PropertyKey); // within the length
  }
  return backwards.reverse();
}

/**
 * Where a value that failed `rule` went wrong: at least one place, and at most `limit`. It goes down into the failing
 * parts with its own stack. It tests a value once for each of its ancestors, which one shared `run` keeps linear.
 */
export function findFailures(rule: Behaviour, value: unknown, limit: number, run: Run = createRun()): Failure[] {
  const failures: Failure[] = [];
  const suspects: Suspect[] = [{ part: { path: [], rule, value }, parent: undefined, wording: undefined }];
  for (let suspect = suspects.pop(); suspect && failures.length < limit; suspect = suspects.pop()) {
    const { part } = suspect;
    const isReadable = part.value !== UNREADABLE;
    const culprit = isReadable ? culpritOf(part.rule, part.value, run) : part.rule;
    const wording = joinWordings(culprit.wording, suspect.wording);
    const inner = isReadable ? culprit.failingParts?.(part.value, run, limit - failures.length) : undefined;
    if (inner?.length) for (const part of inner.reverse()) suspects.push({ part, parent: suspect, wording });
    else failures.push({ path: pathTo(suspect), rule: culprit, value: part.value, wording });
  }
  return failures;
}
