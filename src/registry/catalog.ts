import * as oneValue from '../predicates/one-value.js';
import * as withParameters from '../predicates/with-parameters.js';
import type { Rule, Test } from './rule.js';

/** Built-in predicates under their words. */
export type WordTable = ReadonlyMap<string, Rule>;

/** Built-in predicates under their words, or under their export names. */
export type BuiltIns = Readonly<Record<string, (value: never, ...params: never[]) => boolean>>;

/** `isPlainObject` is the word `plainObject`. `WordOf` says the same of the types. */
function wordOf(exportName: string): string {
  return exportName.replace(/^is(NaN|BigInt$|RegExp|URL|[A-Z])/, (_, start: string) => start.toLowerCase());
}

export function createWordTable(...modules: BuiltIns[]): WordTable {
  const table = new Map<string, Rule>();
  for (const [name, predicate] of modules.flatMap((module) => Object.entries(module))) {
    const word = wordOf(name);
    // A built-in takes any value, and checks its own parameters.
    table.set(word, { test: predicate as Test, expected: word, parameters: predicate.length - 1 || undefined });
  }
  return table;
}

export const oneValueCatalog: WordTable = /* @__PURE__ */ createWordTable(oneValue);

export const wholeCatalog: WordTable = /* @__PURE__ */ createWordTable(oneValue, withParameters);
