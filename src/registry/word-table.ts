import type { WordRule } from '../rules/rule.js';
import { builtInWord } from '../rules/word.js';
import { factsOf, type WordFacts } from '../support/word-facts.js';

/** Built-in predicates under their words, as rules. */
export type WordTable = ReadonlyMap<string, WordRule>;

export type BuiltIn = (value: never, ...params: never[]) => boolean;

/** Built-in predicates under their words. */
export type BuiltIns = Readonly<Record<string, BuiltIn>>;

type Entry = readonly [word: string, predicate: BuiltIn];

export function createWordTable(entries: readonly Entry[], origin: 'catalog' | 'dialect'): WordTable {
  return new Map(entries.map(([word, predicate]) => [word, builtInWord(word, predicate, origin)]));
}

/** The table in which each predicate has the word that it declares, and the word `deepEqual` has the given meaning. */
export function createCatalog(predicates: readonly BuiltIn[], deepEqual: BuiltIn): WordTable {
  const wordOf = (predicate: BuiltIn): string => (factsOf(predicate) as WordFacts).name; // each of them has facts
  const entries = predicates.map((predicate) => [wordOf(predicate), predicate] as const);
  return createWordTable([...entries, ['deepEqual', deepEqual]], 'catalog');
}
