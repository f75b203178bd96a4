import { UNREADABLE } from '../../support/field.js';
import { culpritOf, type Behaviour, type Part, type Wording } from '../../rules/behaviour.js';
import { createRun, type Run } from '../../rules/run.js';

/** A piece of a value that is at odds with a rule. Its path starts at the whole value. */
export interface Failure extends Part {
  /** From the `message` rules around it. */
  readonly wording: Wording | undefined;
}

/** A failing part that is still to be looked into. */
interface Visit {
  readonly part: Part;
  readonly parent: Visit | undefined;
  readonly wording: Wording | undefined;
}

/** The inner wording first, and the outer for what that leaves. */
export function joinWordings(inner: Wording | undefined, outer: Wording | undefined): Wording | undefined {
  return inner && outer ? (failure) => inner(failure) ?? outer(failure) : (inner ?? outer);
}

function pathTo(last: Visit): PropertyKey[] {
  const backwards: PropertyKey[] = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.parent) {
    const { path } = visit.part;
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
  const visits: Visit[] = [{ part: { path: [], rule, value }, parent: undefined, wording: undefined }];
  for (let visit = visits.pop(); visit && failures.length < limit; visit = visits.pop()) {
    const { part } = visit;
    const isReadable = part.value !== UNREADABLE;
    const culprit = isReadable ? culpritOf(part.rule, part.value, run) : part.rule;
    const wording = joinWordings(culprit.wording, visit.wording);
    const inner = isReadable ? culprit.failingParts?.(part.value, run, limit - failures.length) : undefined;
    if (inner?.length) for (const part of inner.reverse()) visits.push({ part, parent: visit, wording });
    else failures.push({ path: pathTo(visit), rule: culprit, value: part.value, wording });
  }
  return failures;
}
