import type { Call } from '../../rules/behaviour.js';
import { carry } from '../../rules/carrier.js';
import { callOf, createVariants, type Variants } from '../../rules/variants.js';
import { findWord, listWords, type Vocabulary } from '../../registry/vocabulary.js';
import { setMember, withMembers } from './members.js';

/** Receives each word, now and whenever its meaning changes. */
export type WordListener = (word: string, call: Call, variants: Variants) => void;

/** No function takes these keys by assignment. Were they enumerable, `Object.assign(function () {}, F)` would throw. */
const UNASSIGNABLE = ['arguments', 'caller', 'length', 'name'];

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
  const negatedAssertions = {};
  const tables: Record<'not' | 'assert' | 'curry', object> = { not: {}, assert: { not: negatedAssertions }, curry: {} };
  withMembers(facade, tables);

  /** A word with the name of a table becomes a function that is that table too. */
  const memberFor = (word: string, call: Call): object => {
    if (word !== 'assert' && word !== 'curry') return call;
    return (tables[word] = withMembers<Call>((...args) => call(...args), tables[word]));
  };

  const addWord = (word: string): void => {
    const rule = findWord(vocabulary, word);
    if (!rule) return;
    const call = carry(callOf(rule), rule);
    const variants = createVariants(rule, call);
    const { not, assert, curry } = variants;
    if (!fixedMembers.includes(word)) setMember(facade, word, memberFor(word, call), !UNASSIGNABLE.includes(word));
    setMember(tables.not, word, not);
    setMember(tables.assert, word, assert);
    setMember(negatedAssertions, word, assert.not);
    setMember(tables.curry, word, curry);
    onWord?.(word, call, variants);
  };

  for (const word of listWords(vocabulary).keys()) addWord(word);
  vocabulary.store.listeners.push(addWord);
}
