import type { Job, Progress, Report, Step } from '../protocol.js';
import { defineWords } from './define-words.js';
import { writeJsonSchema } from './json-schema.js';
import { buildParser, parseSample } from './parse.js';
import { toProblem } from './problem.js';
import { readSample } from './sample.js';
import { callInEachStyle, readArguments } from './styles.js';

/** Runs each step whose inputs are sound, so that one mistake hides no more results than it must. */
export async function runJob(job: Job, send: (progress: Progress) => void): Promise<void> {
  const report: Report = { problems: {} };

  /** Does the work of a step. If that throws, it notes the problem and gives `undefined`. */
  async function attempt<Result>(step: Step, work: () => Result | Promise<Result>): Promise<Result | undefined> {
    send({ report, step });
    try {
      return await work();
    } catch (thrown) {
      report.problems[step] = toProblem(thrown);
      return undefined;
    }
  }

  const sample = await attempt('sample', () => readSample(job));
  const definitions = await attempt('word', () => defineWords(job));
  if (!definitions) return send({ report });
  const { scope, defined, called } = definitions;
  report.words = { defined, called };

  if (called) {
    const args = await attempt('value', () => readArguments(job.value, scope));
    if (args) report.styles = await attempt('styles', () => callInEachStyle(called, args, scope));
  }

  const parser = await attempt('schema', () => buildParser(job, scope));
  if (parser) report.jsonSchema = await attempt('jsonSchema', () => writeJsonSchema(parser, job));
  if (parser && sample) report.parsed = await attempt('parsed', () => parseSample(parser, sample.value, job.language));
  send({ report });
}
