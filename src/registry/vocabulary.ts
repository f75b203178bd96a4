import { unicodeTest } from '../support/unicode.js';
import type { Word } from '../rules/user-rule.js';
import { reserveNames } from './names.js';
import type { Store } from './store.js';
import { createWordTable, type BuiltIns, type WordTable } from './word-table.js';

/** The words that one facade knows. */
export interface Vocabulary {
  readonly store: Store;
  /** What the facade's own `extend` or `use` added, and could not share. */
  readonly overrides: Map<string, Word>;
  readonly dialect: WordTable;
  /** The facade's own words and members. What another facade adds under one of these names is no word here. */
  readonly ownNames: ReadonlySet<string>;
}

/** It throws if a user has defined a word of the dialect, or one with the name of one of the facade's `members`. */
export function createVocabulary(store: Store, words: BuiltIns = {}, members: readonly string[] = []): Vocabulary {
  const dialect = createWordTable(Object.entries(words), 'dialect');
  const ownNames = new Set([...dialect.keys(), ...members]);
  reserveNames(store, ownNames);
  return { store, overrides: new Map(), dialect, ownNames };
}

export function findWord({ overrides, dialect, ownNames, store }: Vocabulary, name: string): Word | undefined {
  const shared = ownNames.has(name) ? dialect.get(name) : store.definitions.get(name)?.word;
  return overrides.get(name) ?? shared ?? store.catalog.get(name);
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

export const isCapitalised: (word: string) => boolean = /* @__PURE__ */ unicodeTest('^\\p{Lu}');

/** An unknown word is taken for a class name. A kit throws instead, unless the word is capitalised. */
export function requireClassName(vocabulary: Vocabulary, word: string, expression: string): void {
  if (!isCapitalised(word)) refuseInKit(vocabulary, word, expression);
}
