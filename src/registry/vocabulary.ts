import { createWordTable, type BuiltIns, type WordTable } from './catalog.js';
import type { Rule } from '../rules/rule.js';
import type { Store } from './store.js';

/** The words that one facade knows. */
export interface Vocabulary {
  readonly store: Store;
  /** What came in through the facade's own door and could not be shared. */
  readonly overrides: Map<string, Rule>;
  readonly dialect: WordTable;
  readonly catalog: WordTable;
}

export function createVocabulary(store: Store, catalog: WordTable, dialect: BuiltIns = {}): Vocabulary {
  return { store, overrides: new Map(), dialect: createWordTable([dialect]), catalog };
}

export function findWord({ overrides, dialect, store, catalog }: Vocabulary, word: string): Rule | undefined {
  return overrides.get(word) ?? dialect.get(word) ?? store.definitions.get(word)?.rule ?? catalog.get(word);
}

export function listWords({ overrides, dialect, store, catalog }: Vocabulary): string[] {
  return [...new Set([catalog, dialect, store.definitions, overrides].flatMap((table) => [...table.keys()]))];
}

/** What to tell a user whose predicate has parameters where none can be given. */
export function needsCurry(name: string): string {
  return `${name} takes parameters: give them with curry`;
}

/** A word as an expression sees it. With parameters, a built-in is unknown and a user's word is an error. */
export function findOneValueWord(vocabulary: Vocabulary, word: string): Rule | undefined {
  const rule = findWord(vocabulary, word);
  if (!rule?.parameters) return rule;
  if (vocabulary.overrides.has(word) || vocabulary.store.definitions.has(word)) {
    throw new TypeError(needsCurry(`"${word}"`));
  }
  return undefined;
}

/** An unknown word is taken for a class name. A kit throws instead, unless the word is capitalised. */
export function requireClassName(vocabulary: Vocabulary, word: string, expression: string): void {
  if (!/^\p{Lu}/u.test(word)) vocabulary.store.refuseWord?.(vocabulary, word, expression);
}
