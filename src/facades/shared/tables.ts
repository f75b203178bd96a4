import { rulesOfForms, type Test } from '../../rules/rule.js';
import { createVariants, type Variants } from '../../rules/variants.js';
import { findWord, listWords, type Vocabulary } from '../../registry/vocabulary.js';

/** Receives each word, now and whenever its meaning changes. */
export type WordListener = (word: string, test: Test, variants: Variants) => void;

/** Assigning many computed keys would turn the object into a dictionary, which is slow to call through. */
export function setMember(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Gives a facade its words, in `F`, `F.not`, `F.assert`, `F.assert.not` and `F.curry`, and keeps them current.
 * No word replaces a `pinned` member of `F` itself.
 */
export function addTables(
  facade: object,
  vocabulary: Vocabulary,
  onWord?: WordListener,
  pinned: readonly string[] = [],
): void {
  const tables = { not: {}, assert: { not: {} }, curry: {} };
  Object.assign(facade, tables);

  const addWord = (word: string): void => {
    const rule = findWord(vocabulary, word);
    if (!rule) return;
    rulesOfForms.set(rule.test, rule);
    const variants = createVariants(rule);
    const { not, assert, curry } = variants;
    if (!pinned.includes(word)) setMember(facade, word, rule.test);
    setMember(tables.not, word, not);
    setMember(tables.assert, word, assert);
    setMember(tables.assert.not, word, assert.not);
    setMember(tables.curry, word, curry);
    onWord?.(word, rule.test, variants);
  };

  listWords(vocabulary).forEach(addWord);
  vocabulary.store.listeners.push(addWord);
}
