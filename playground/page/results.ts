// How each kind of result is drawn.
import type { Input, Parsed, Problem, ShownIssue, StyleAnswer, WrittenSchema } from '../protocol.js';
import { element } from './dom.js';
import { highlighted } from './highlight.js';

/** Words a problem. It names the input too, unless the text will stand beside that input. */
export function describe({ message, place }: Problem, beside?: Input): string {
  if (!place || place.input === 'value') return message;
  return `Line ${place.line}${place.input === beside ? '' : ` of the ${place.input}`}: ${message}`;
}

function drawAnswer({ call, answer, problem }: StyleAnswer): HTMLElement {
  const tone = answer === 'true' ? 'good' : answer === 'false' ? 'bad' : 'warn';
  return element(
    'li',
    {},
    call ? highlighted(call) : '',
    answer ? element('span', { className: `badge ${tone}` }, answer) : '',
    problem ? element('p', { className: 'detail' }, describe(problem)) : '',
  );
}

export function drawStyles(answers: readonly StyleAnswer[]): HTMLElement {
  return element('ul', { className: 'rows calls' }, ...answers.map(drawAnswer));
}

export function drawJsonSchema({ text, omission }: WrittenSchema): HTMLElement {
  const schema = element('pre', {}, highlighted(text, 'json'));
  if (!omission) return schema;
  const heading = element('strong', {}, 'What has no JSON form is left out below.');
  return element('div', {}, element('p', { className: 'omission' }, heading, omission), schema);
}

function drawIssue({ path, sentence, message, code }: ShownIssue, language: string): HTMLElement {
  return element(
    'li',
    {},
    element('code', { className: 'path' }, path || '(the whole value)'),
    element('span', { className: 'sentence', lang: language }, sentence),
    element('p', { className: 'detail' }, element('code', {}, code), message === sentence ? '' : ` · ${message}`),
  );
}

export function drawParsed(parsed: Parsed, language: string): HTMLElement {
  if ('output' in parsed) return element('pre', {}, highlighted(parsed.output));
  return element('ol', { className: 'rows issues' }, ...parsed.issues.map((issue) => drawIssue(issue, language)));
}
