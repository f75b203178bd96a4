import type { Call } from '../../rules/behaviour.js';
import { carry } from '../../rules/carrier.js';
import { callOf, createVariants, type Variants } from '../../rules/variants.js';
import { findWord, listWords, type Vocabulary } from '../../registry/vocabulary.js';

/** Receives each word, now and whenever its meaning changes. */
export type WordListener = (word: string, call: Call, variants: Variants) => void;

/** Assigning many computed keys would turn the object into a dictionary, which is slow to call through. */
export function setMember(object: object, key: string, value: unknown): void {
  const descriptor = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, key, descriptor);
}

/**
 * Gives a facade its words, in `F`, `F.not`, `F.assert`, `F.assert.not` and `F.curry`, and keeps them current.
 * No word replaces one of the `fixedMembers` of `F` itself.
 */
export function addTables(
  facade: object,
  vocabulary: Vocabulary,
  onWord?: WordListener,
  fixedMembers: readonly string[] = [],
): void {
  const tables = { not: {}, assert: { not: {} }, curry: {} };
  Object.assign(facade, tables);

  const addWord = (word: string): void => {
    const rule = findWord(vocabulary, word);
    if (!rule) return;
    const call = carry(callOf(rule), rule);
    const variants = createVariants(rule, call);
    const { not, assert, curry } = variants;
    if (!fixedMembers.includes(word)) setMember(facade, word, call);
    setMember(tables.not, word, not);
    setMember(tables.assert, word, assert);
    setMember(tables.assert.not, word, assert.not);
    setMember(tables.curry, word, curry);
    onWord?.(word, call, variants);
  };

  for (const word of listWords(vocabulary).keys()) addWord(word);
  vocabulary.store.listeners.push(addWord);
}
