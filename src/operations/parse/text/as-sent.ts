import { isArray } from '../../../predicates/collection/array.js';
import { memoOf } from '../../../support/memo.js';
import { hasProperties } from '../../../support/properties.js';
import type { Run } from '../../../rules/run.js';
import { contentsOf } from '../joins/reshaping.js';

function hasSameContents(read: object, sent: object, run: Run): boolean {
  const [pieces, sentPieces] = [contentsOf(read), contentsOf(sent)];
  const isSame = ([key, piece]: [PropertyKey, unknown]): boolean =>
    sentPieces.has(key) && isAsSent(piece, sentPieces.get(key), run);
  return isArray(read) === isArray(sent) && pieces.size === sentPieces.size && [...pieces].every(isSame);
}

/** Whether reading has changed nothing in a value, at any depth. A test is then given the value itself, and not its copy. */
export function isAsSent(read: unknown, sent: unknown, run: Run): boolean {
  if (Object.is(read, sent)) return true;
  if (!hasProperties(read) || !hasProperties(sent)) return false;
  // A recursive rule asks again at each level above.
  const known = memoOf<boolean>(run, isAsSent);
  if (!known.has(read)) known.set(read, hasSameContents(read, sent, run));
  return known.get(read) === true;
}
