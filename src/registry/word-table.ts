import type { WordRule } from '../rules/rule.js';
import { builtInWord } from '../rules/word.js';

/** Built-in predicates under their words. */
export type WordTable = ReadonlyMap<string, WordRule>;

/** Built-in predicates under their words, or under their export names. */
export type BuiltIns = Readonly<Record<string, (value: never, ...params: never[]) => boolean>>;

/** `isPlainObject` is the word `plainObject`. `WordOf` says the same of the types. */
export function wordOf(exportName: string): string {
  return exportName.replace(/^is(NaN$|BigInt$|RegExp$|URL|HTML|[A-Z])/, (_, start: string) => start.toLowerCase());
}

export function createWordTable(modules: readonly BuiltIns[], origin: 'catalog' | 'dialect'): WordTable {
  const table = new Map<string, WordRule>();
  for (const [name, predicate] of modules.flatMap((module) => Object.entries(module))) {
    const word = wordOf(name);
    table.set(word, builtInWord(word, predicate, origin));
  }
  return table;
}
