// A worker does one job and is then ended, so no word that a run defines is left for the next.
import type { Job } from '../protocol.js';
import { runJob } from './run-job.js';

// The user's line must still be in the stack trace when typekit throws from deep inside a schema.
Error.stackTraceLimit = 100;

// The answers go through a port of their own, which the user's code cannot write to by accident.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Job>) => {
  void runJob(data, (progress) => port?.postMessage(progress));
});
