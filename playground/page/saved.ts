// What the page remembers. The storage may hold anything, so each field that is damaged falls back by itself.
import { deepEqual, fallback, oneOf, schema } from 'typekit';
import { parser } from 'typekit/parse';
import { languages } from 'virtual:typekit-facts';
import type { Draft, Settings } from '../protocol.js';
import { EXAMPLES, type Example } from './examples.js';
import { onWriteElsewhere, read, write } from './storage.js';

const SETTINGS = parser(
  schema({
    language: fallback(oneOf('en', ...languages), 'en'),
    target: fallback(oneOf('draft-2020-12', 'draft-07', 'openapi-3.0'), 'draft-2020-12'),
    io: fallback(oneOf('input', 'output'), 'input'),
  }),
);

/** Reads settings from the storage or from the page's controls. */
export const toSettings = (fields: unknown): Settings => SETTINGS.safeParse(fields).value ?? SETTINGS.parse({});

export const loadSettings = (): Settings => toSettings(read('settings'));
export const saveSettings = (settings: Settings): void => write('settings', settings);

export const loadExample = (): Example => EXAMPLES.find(({ id }) => id === read('example')) ?? EXAMPLES[0];
export const saveExample = ({ id }: Example): void => write('example', id);

/** Each example has a draft of its own, so switching between them loses nothing. */
export function loadDraft({ id, draft }: Example): Draft {
  const fields = schema({
    word: fallback('string', draft.word),
    called: fallback('string', draft.called),
    value: fallback('string', draft.value),
    schema: fallback('string', draft.schema),
    format: fallback(oneOf('json', 'query'), draft.format),
    json: fallback('string', draft.json),
    query: fallback('string', draft.query),
  });
  return parser(fields).safeParse(read(`draft:${id}`)).value ?? draft;
}

export function saveDraft(example: Example, draft: Draft): void {
  write(`draft:${example.id}`, isEdited(example, draft) ? draft : undefined);
}

export function onDraftSavedElsewhere(listener: (id: string) => void): void {
  onWriteElsewhere((key) => {
    if (key.startsWith('draft:')) listener(key.slice('draft:'.length));
  });
}

export const isEdited = (example: Example, draft: Draft): boolean => !deepEqual(example.draft, draft);
