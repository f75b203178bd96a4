import type { Job, Report } from '../protocol.js';
import { byId } from './dom.js';
import { showReport } from './report.js';
import { run } from './runner.js';
import { read, write } from './storage.js';

/** A burst of keystrokes makes one run. */
const PAUSE_IN_MS = 120;

const main = byId('main', HTMLElement);
let latest = new AbortController();

// Code that uses up the memory takes the whole tab down, and as the code is saved, it would do so on every load. So each
// run leaves a mark until it ends, and a load that finds the mark waits for an edit.
const markAsRunning = (isRunning: boolean): void => write('running', isRunning || undefined);
let didCrash = read('running') === true;
addEventListener('pagehide', () => markAsRunning(false));

const HELD_BACK: Report = {
  problems: {
    word: { message: 'The tab closed while this code was running. It will run again after your next edit.' },
  },
};

/** Runs the job soon, and shows its report. Any earlier job is dropped at once, so a stale answer never appears. */
export function runSoon(job: Job): void {
  latest.abort();
  const { signal } = (latest = new AbortController());
  main.ariaBusy = 'true';

  function finish(report: Report): void {
    markAsRunning(false);
    showReport(report, job);
    main.ariaBusy = 'false';
  }

  if (didCrash) {
    didCrash = false;
    return finish(HELD_BACK);
  }
  setTimeout(() => {
    if (signal.aborted) return;
    markAsRunning(true);
    run(job, signal, finish);
  }, PAUSE_IN_MS);
}
