import * as oneValue from '../predicates/one-value.js';
import * as withParameters from '../predicates/with-parameters.js';
import type { Rule, Test } from '../rules/rule.js';

/** Built-in predicates under their words. */
export type WordTable = ReadonlyMap<string, Rule>;

/** Built-in predicates under their words, or under their export names. */
export type BuiltIns = Readonly<Record<string, (value: never, ...params: never[]) => boolean>>;

/** `isPlainObject` is the word `plainObject`. `WordOf` says the same of the types. */
function wordOf(exportName: string): string {
  return exportName.replace(/^is(NaN|BigInt$|RegExp|URL|[A-Z])/, (_, start: string) => start.toLowerCase());
}

/** A dialect's word with parameters may take a callback, so it is not pure. */
export function createWordTable(modules: BuiltIns[], isCatalog?: boolean): WordTable {
  const table = new Map<string, Rule>();
  for (const [name, predicate] of modules.flatMap((module) => Object.entries(module))) {
    const word = wordOf(name);
    const test = predicate as Test; // a built-in takes any value
    const parameters = test.length - 1 || undefined;
    table.set(word, { test, expected: word, parameters, isPure: isCatalog || !parameters });
  }
  return table;
}

export const oneValueCatalog: WordTable = /* @__PURE__ */ createWordTable([oneValue]);

export const wholeCatalog: WordTable = /* @__PURE__ */ createWordTable([oneValue, withParameters], true);
