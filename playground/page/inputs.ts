// The editors and controls that hold a draft.
import { catalog } from 'virtual:typekit-facts';
import type { Draft, Words } from '../protocol.js';
import { byId } from './dom.js';
import { createEditor } from './editor.js';

export const editors = {
  word: createEditor('word', 'program', 'Word', 'word-problem'),
  value: createEditor('value', 'expression', 'Value and parameters', 'value-problem'),
  schema: createEditor('schema', 'program', 'Schema', 'schema-problem'),
  json: createEditor('json', 'json', 'Sample as JSON', 'sample-problem'),
  query: createEditor('query', 'text', 'Sample as a query string', 'sample-problem'),
};

const TEXTS = ['word', 'value', 'schema', 'json', 'query'] as const;
const FORMATS = ['json', 'query'] as const;
const wordChoice = byId('called', HTMLSelectElement);
const ownWords = byId('own-words', HTMLOptGroupElement);

const optionsFor = (names: readonly string[]): HTMLOptionElement[] => names.map((name) => new Option(name));
byId('built-in-words', HTMLOptGroupElement).append(...optionsFor(catalog.map(({ name }) => name).sort()));
wordChoice.value = '';

function showFormat(chosen: Draft['format']): void {
  for (const format of FORMATS) {
    byId(`${format}-format`, HTMLInputElement).checked = format === chosen;
    byId(`${format}-editor`, HTMLElement).hidden = format !== chosen;
  }
}

export function showDraft(draft: Draft): void {
  for (const name of TEXTS) editors[name].load(draft[name]);
  showFormat(draft.format);
}

/** Offers the user's words above the catalog's, and chooses the one that was called. */
export function showWords({ defined, called }: Words): void {
  ownWords.replaceChildren(...optionsFor(defined));
  wordChoice.value = called ?? '';
}

export function onDraftEdit(listener: (change: Partial<Draft>) => void): void {
  for (const name of TEXTS) editors[name].onEdit = (text) => listener({ [name]: text });
  // The last word defined is the default, so choosing it again is no edit of the example.
  wordChoice.onchange = () =>
    listener({ called: wordChoice.value === ownWords.lastChild?.textContent ? '' : wordChoice.value });
  for (const format of FORMATS) {
    byId(`${format}-format`, HTMLInputElement).onchange = () => {
      showFormat(format);
      listener({ format });
    };
  }
}
