// What every container does from its first piece that fails, or has to wait.
import type { Behaviour, Part } from '../../../rules/behaviour.js';
import type { Rule } from '../../../rules/rule.js';
import type { Tally } from '../../shared/steps.js';
import { resumeAfter, SKIPPED, takeOutcome } from '../waiting/sequence.js';
import { isFull } from '../waiting/tally.js';
import { failureAt, type NextPart } from './failures.js';
import { fail, FAILED, type Outcome, type State } from './step.js';

/** A piece whose step has just run. */
export interface Piece {
  readonly place: PropertyKey;
  readonly input: unknown;
  readonly parsed: unknown;
  /** Puts the parsed piece into the container, or gives the reason why it cannot. */
  readonly keep: (parsed: unknown) => Behaviour | undefined | void;
}

/** Runs the step of a container's next piece, if it has one more. A generator would make a failing parse half as fast. */
export type NextPiece = () => Piece | undefined;

export function nextOf(pieces: Iterator<Piece, void>): NextPiece {
  return () => pieces.next().value ?? undefined;
}

function partOf({ place, input, keep }: Piece, output: unknown, failure: Rule): Part | undefined {
  const rule = output === FAILED ? failure : keep(output);
  return rule ? { path: [place], rule, value: input } : undefined;
}

function conclude(rule: Rule, output: object, nextPart: NextPart, state: State, isComplete = true): unknown {
  const first = nextPart();
  if (!first) return isComplete ? output : SKIPPED;
  const failure = failureAt(rule, first, nextPart);
  if (isComplete && rule.kind === 'object') failure.parsed = output;
  return fail(state, failure);
}

/** Starts every piece, so that their tests run at the same time, and keeps them in order. */
function awaitPieces(rule: Rule, output: object, nextPiece: NextPiece, tally: Tally, state: State): unknown {
  const started: Piece[] = [];
  const outcomes: (Outcome | Promise<Outcome>)[] = [];
  const { countBeforePiece } = tally;
  let isCutShort = false;
  for (let piece = nextPiece(); piece; piece = nextPiece()) {
    const hasFailed = piece.parsed === FAILED && !state.pending;
    if (hasFailed && tally.count === tally.countBeforePiece) tally.count++;
    tally.countBeforePiece = tally.count;
    started.push(piece);
    outcomes.push(takeOutcome(piece.parsed, state));
    if ((isCutShort = hasFailed && isFull(tally))) break;
  }
  // The container is itself a piece of the next one out.
  tally.countBeforePiece = countBeforePiece;

  const finish = (settled: readonly Outcome[]): unknown => {
    const parts = settled.flatMap((outcome, index) => {
      const piece = started[index];
      return (piece && outcome !== SKIPPED && partOf(piece, outcome.output, outcome.failure)) || [];
    });
    return conclude(rule, output, () => parts.shift(), state, !isCutShort && !settled.includes(SKIPPED));
  };
  const isSettled = outcomes.every((outcome): outcome is Outcome => !(outcome instanceof Promise));
  return isSettled
    ? finish(outcomes)
    : resumeAfter(Promise.all(outcomes.map(async (outcome) => outcome)), state, finish);
}

/** Gives `output` with the pieces in it, or fails. Without waiting, those after a failure are parsed only for its issues. */
export function parsePieces(rule: Rule, output: object, nextPiece: NextPiece, state: State): unknown {
  const { waiting } = state;
  if (waiting) return awaitPieces(rule, output, nextPiece, waiting.tally, state);
  const nextPart: NextPart = () => {
    for (let piece = nextPiece(); piece; piece = nextPiece()) {
      const part = partOf(piece, piece.parsed, state.failure);
      if (part) return part;
    }
    return undefined;
  };
  return conclude(rule, output, nextPart, state);
}
