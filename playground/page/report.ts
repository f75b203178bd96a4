// Where each part of a report goes on the page.
import type { Input, Job, Report } from '../protocol.js';
import { announce, byId, element } from './dom.js';
import { editors, showWords } from './inputs.js';
import { describe, drawJsonSchema, drawParsed, drawStyles } from './results.js';

/** The inputs that each result is made from. */
const NEEDS = {
  styles: ['word', 'value'],
  jsonSchema: ['word', 'schema'],
  parsed: ['word', 'schema', 'sample'],
} satisfies Record<string, Input[]>;

type ResultName = keyof typeof NEEDS;

function showProblems({ problems, styles = [] }: Report, { format }: Job): void {
  // A word may throw only once it is called. Its line is marked then, too.
  const all = [...Object.values(problems), ...styles.map(({ problem }) => problem)];
  for (const input of ['word', 'value', 'schema', 'sample'] as const) {
    const own = problems[input];
    announce(byId(`${input}-problem`, HTMLElement), own ? describe(own, input) : '');
    editors[input === 'sample' ? format : input].mark(all.find((problem) => problem?.place?.input === input));
  }
}

function whyNotRun(name: ResultName, { problems, words }: Report): string {
  const failed = NEEDS[name].find((input) => problems[input]);
  if (failed) return `Fix the ${failed} to see this.`;
  if (name === 'styles' && words && !words.called) return 'Define a word, or choose a built-in one.';
  return 'The run was stopped before it got here.';
}

function drawMissing(name: ResultName, report: Report): HTMLElement {
  const problem = report.problems[name];
  if (problem) return element('p', { className: 'problem' }, describe(problem));
  return element('p', { className: 'placeholder' }, whyNotRun(name, report));
}

function showVerdict({ parsed }: Report): void {
  const badge = byId('verdict', HTMLElement);
  const count = parsed && 'issues' in parsed ? parsed.issues.length : 0;
  const verdict = count === 0 ? 'valid' : count === 1 ? '1 issue' : `${count} issues`;
  announce(badge, parsed ? verdict : '');
  badge.className = `badge ${count === 0 ? 'good' : 'bad'}`;
}

export function showReport(report: Report, job: Job): void {
  const { words, styles, jsonSchema, parsed } = report;
  showProblems(report, job);
  showVerdict(report);
  if (words) showWords(words);

  const show = (id: string, content: HTMLElement): void => byId(id, HTMLElement).replaceChildren(content);
  show('styles', styles ? drawStyles(styles) : drawMissing('styles', report));
  show('json-schema', jsonSchema ? drawJsonSchema(jsonSchema) : drawMissing('jsonSchema', report));
  show('parsed', parsed ? drawParsed(parsed, job.language) : drawMissing('parsed', report));
}
