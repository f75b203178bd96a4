// When an async test may start.
import { isThenable } from '../../../predicates/object/thenable.js';
import type { Agenda, Waiting } from '../../shared/steps.js';
import type { State } from '../steps/step.js';
import { resumeAfter, SKIPPED } from './sequence.js';
import { isFull } from './tally.js';

const MAX_RUNNING = 16;

export function createWaiting(): Waiting {
  const agenda = { running: 0, queue: [], next: 0, turn: 0, isAborted: false };
  return { agenda, tally: { count: 0, countBeforePiece: 0, outer: undefined }, ancestry: undefined };
}

function startQueued(agenda: Agenda): void {
  while (agenda.running < MAX_RUNNING && agenda.next < agenda.queue.length) agenda.queue[agenda.next++]?.();
}

/** A call that may give a promise. */
export interface Job<Result> {
  readonly start: () => Result | PromiseLike<Result>;
  readonly passes: (result: Result) => boolean;
  /** Gives the step's output. */
  readonly finish: (result: Result) => unknown;
}

/** Starts a job as soon as it may. The parse waits only if the job gives a promise, or has to queue. */
export function runJob<Result>(
  { start, passes, finish }: Job<Result>,
  { agenda, tally }: Waiting,
  state: State,
): unknown {
  const watch = async (promise: Result | PromiseLike<Result>): Promise<Result> => {
    agenda.running++;
    try {
      const result = await promise;
      if (!passes(result)) tally.count++;
      return result;
    } catch (error) {
      agenda.isAborted = true;
      throw error;
    } finally {
      agenda.running--;
      startQueued(agenda);
    }
  };

  if (agenda.running < MAX_RUNNING && !isFull(tally)) {
    const result = start();
    return isThenable(result) ? resumeAfter(watch(result), state, finish) : finish(result);
  }
  const queued = new Promise<Result>((resolve) => {
    const skipped = SKIPPED as Result; // `resumeAfter` keeps it from `finish`
    agenda.queue.push(() => resolve(agenda.isAborted || isFull(tally) ? skipped : watch((async () => start())())));
  });
  startQueued(agenda);
  return resumeAfter(queued, state, finish);
}
