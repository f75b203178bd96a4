import { isThenable } from '../predicates/object/thenable.js';

/** Throws if a user's function has given a promise where nobody can wait for it. */
export function refusePromise(result: unknown, subject: string, advice = ''): void {
  if (!isThenable(result)) return;
  // The error below is the one to see, so a rejection must not end the process as well.
  result.then(undefined, () => undefined);
  throw new TypeError(`${subject} returned a promise${advice}`);
}

/** A predicate's result counts by its truthiness, and a promise would always pass. */
export function toVerdict(name: string, result: unknown): boolean {
  if (typeof result === 'boolean') return result;
  refusePromise(result, `The predicate "${name}"`);
  return !!result;
}

export function needsParseAsync(): never {
  throw new TypeError("The schema has an async rule: use a parser's parseAsync or safeParseAsync");
}
