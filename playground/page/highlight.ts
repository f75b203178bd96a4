import { javascriptLanguage } from '@codemirror/lang-javascript';
import { jsonLanguage } from '@codemirror/lang-json';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { element } from './dom.js';

/** The editors and the results share these classes, which `styles/code.css` colours. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: [tags.string, tags.regexp], class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-literal' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'token-call' },
  { tag: tags.comment, class: 'token-comment' },
]);

const PARSERS = {
  expression: javascriptLanguage.parser.configure({ top: 'SingleExpression' }),
  json: jsonLanguage.parser,
};

/** Makes a `code` element, coloured as an editor would colour the text. */
export function highlighted(text: string, language: keyof typeof PARSERS = 'expression'): HTMLElement {
  const code = element('code', {});
  highlightCode(
    text,
    PARSERS[language].parse(text),
    highlighter,
    (piece, className) => code.append(className ? element('span', { className }, piece) : piece),
    () => code.append('\n'),
  );
  return code;
}
