import type { Job, Progress, Report } from '../protocol.js';
// An inlined worker starts without a request, and is held to the page's Content Security Policy.
import JobWorker from '../worker/main.js?worker&inline';

const SECONDS_FOR_A_STEP = 3;
const STOPPED = `Stopped after ${SECONDS_FOR_A_STEP} seconds. Look for an endless loop, or a promise that never settles.`;
const SECONDS_TO_START = 20;
const NOT_STARTED = 'The browser did not start the worker that runs this code.';

/** The next job's worker loads while the user types. */
let spare = new JobWorker();

/** Runs a job in a worker of its own. Once `signal` aborts, the worker is ended, and `onReport` is never called. */
export function run(job: Job, signal: AbortSignal, onReport: (report: Report) => void): void {
  const worker = spare;
  spare = new JobWorker();
  const { port1: answers, port2 } = new MessageChannel();
  let timer: number | undefined;

  function stop(): void {
    clearTimeout(timer);
    answers.onmessage = null;
    answers.close();
    worker.terminate();
  }

  function finish(report: Report): void {
    stop();
    onReport(report);
  }

  function giveUpAfter(seconds: number, report: Report): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => finish(report), seconds * 1000);
  }

  // Loading has a limit of its own, so that a slow device does not pass for an endless loop.
  giveUpAfter(SECONDS_TO_START, { problems: { word: { message: NOT_STARTED } } });
  answers.onmessage = ({ data: { report, step } }: MessageEvent<Progress>) => {
    if (!step) return finish(report);
    giveUpAfter(SECONDS_FOR_A_STEP, { ...report, problems: { ...report.problems, [step]: { message: STOPPED } } });
  };
  signal.addEventListener('abort', stop);
  worker.postMessage(job, [port2]);
}
