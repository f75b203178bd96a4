import type { Word } from '../rules/user-rule.js';
import type { WordTable } from './word-table.js';

/** Throws the error for a word that is not among the `known` ones. */
type RefuseWord = (known: ReadonlyMap<string, Word>, word: string, expression: string) => never;

/** The users' definitions of one registry. */
export interface Definitions {
  readonly definitions: Map<string, Definition>;
  /** The names that the facades on these definitions keep for themselves. */
  readonly reserved: Set<string>;
  readonly listeners: ((name: string) => void)[];
  /** The name behind each change so far, so that what was compiled can tell that it is out of date. */
  readonly changes: string[];
}

/** All the words of one registry. A facade gets its catalog from here, so a bundle may hold a smaller one. */
export interface Store extends Definitions {
  readonly catalog: WordTable;
  /** A kit has this, to throw for a misspelt word in the facades whose originals let one pass. */
  readonly refuseWord: RefuseWord | undefined;
}

interface Definition {
  readonly word: Word;
  /** The vocabulary of the facade whose `extend` or `use` added the word, and which may replace it. */
  readonly addedBy: object | undefined;
}

export function createDefinitions(): Definitions {
  return { definitions: new Map(), reserved: new Set(), listeners: [], changes: [] };
}

/** Stores that are made from the same `definitions` share them. */
export function createStore(definitions: Definitions, catalog: WordTable): Store {
  return { ...definitions, catalog, refuseWord: undefined };
}

/** Tells every facade that a word has a new meaning. */
export function announce(store: Definitions, name: string): void {
  store.changes.push(name);
  for (const listener of store.listeners) listener(name);
}
