import { unicodeTest } from '../support/unicode.js';
import type { Word } from '../rules/user-rule.js';
import type { Store } from './store.js';
import { createWordTable, type BuiltIns, type WordTable } from './word-table.js';

/** The words that one facade knows. */
export interface Vocabulary {
  readonly store: Store;
  /** What the facade's own `extend` or `use` added, and could not share. */
  readonly overrides: Map<string, Word>;
  readonly dialect: WordTable;
}

export function createVocabulary(store: Store, dialect: BuiltIns = {}): Vocabulary {
  return { store, overrides: new Map(), dialect: createWordTable([dialect], 'dialect') };
}

export function findWord({ overrides, dialect, store }: Vocabulary, name: string): Word | undefined {
  return overrides.get(name) ?? dialect.get(name) ?? store.definitions.get(name)?.word ?? store.catalog.get(name);
}

/** Every word with its meaning: the catalog's first, and the facade's overrides last. */
export function listWords(vocabulary: Vocabulary): Map<string, Word> {
  const { overrides, dialect, store } = vocabulary;
  const words = new Map<string, Word>();
  for (const table of [store.catalog, dialect, store.definitions, overrides]) {
    for (const name of table.keys()) {
      const word = findWord(vocabulary, name);
      if (word) words.set(name, word);
    }
  }
  return words;
}

/** A kit throws for an unknown word. Elsewhere the facade decides what it means. */
export function refuseInKit(vocabulary: Vocabulary, word: string, expression: string): void {
  vocabulary.store.refuseWord?.(listWords(vocabulary), word, expression);
}

const isCapitalised = /* @__PURE__ */ unicodeTest('^\\p{Lu}');

/** An unknown word is taken for a class name. A kit throws instead, unless the word is capitalised. */
export function requireClassName(vocabulary: Vocabulary, word: string, expression: string): void {
  if (!isCapitalised(word)) refuseInKit(vocabulary, word, expression);
}
