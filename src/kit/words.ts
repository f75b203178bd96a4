import { badArgument } from '../support/describe.js';
import { readField } from '../support/field.js';
import { defineHidden } from '../support/hidden.js';
import { hasProperties, isRecord } from '../support/properties.js';
import { factsOf } from '../support/word-facts.js';
import { isCommonMember, isFixedWord, isIdentifier } from '../registry/names.js';
import { createDefinitions, createStore, type Store } from '../registry/store.js';
import type { KitWordsOf } from '../registry/types/words.js';
import type { WordRule } from '../rules/rule.js';
import type { WordSource } from '../rules/types/signature.js';
import { toWord } from '../rules/word-source.js';
import { builtInWord } from '../rules/word.js';

/** A second copy of the package knows this key too. Its number must change whenever `Store` or the rules do. */
const STORE = /* @__PURE__ */ Symbol.for('typekit.words.2');

/** `isPlainObject` is the word `plainObject`. `WordOf` says the same of the types. */
function wordOf(key: string): string {
  return key.replace(/^is(NaN$|BigInt$|RegExp$|URL|HTML|[A-Z])/, (_, start: string) => start.toLowerCase());
}

/** Each facade refuses its own names besides, when it is made. */
function requireUsableName(name: string, key: string): void {
  if (!isIdentifier(name)) throw new TypeError(`The name "${name}" is not an identifier`);
  if (isCommonMember(name)) {
    throw new TypeError(`The name "${name}"${key === name ? '' : `, from the key "${key}",`} is reserved`);
  }
}

/**
 * The words for `createIsit` and the other factories: these, and no more of the catalog. A key `isFoo` is the word `foo`.
 *
 * @example
 * import { createIsit, createWords } from 'typekit/kit';
 *
 * const words = createWords({ isString, slug: (value) => typeof value === 'string' && !value.includes(' ') });
 * createIsit(words)('string slug', 'a-b'); // true
 */
export function createWords<Given extends Record<string, WordSource>>(predicates: Given): KitWordsOf<Given>;
export function createWords(predicates: unknown): object {
  if (!isRecord(predicates)) throw badArgument('The predicates', 'an object', predicates);
  const catalog = new Map<string, WordRule>();
  const store = createStore(createDefinitions(), catalog);
  const keyOfWord = new Map<string, string>();

  for (const [key, source] of Object.entries(predicates)) {
    const name = wordOf(key);
    const facts = factsOf(source);
    const isBuiltIn = typeof source === 'function' && facts?.name === name;
    const isDefinedTwice = !isBuiltIn && store.definitions.has(name);
    if (isBuiltIn) {
      // isit takes a word of the catalog for a class name too, but an instance of a class `Email` is no `email`.
      catalog.set(name, builtInWord(name, source, facts.isFormat ? 'user' : 'catalog'));
    } else {
      requireUsableName(name, key);
      store.definitions.set(name, { word: toWord(name, source), addedBy: undefined });
    }
    // A built-in whose name is not fixed yields to the user's word, so a new built-in breaks no program.
    const rival = keyOfWord.get(name);
    if (rival !== undefined && predicates[rival] !== source && (isDefinedTwice || isFixedWord(store, name))) {
      throw new TypeError(`The keys "${rival}" and "${key}" are both the word "${name}"`);
    }
    keyOfWord.set(name, key);
  }

  const words = {};
  defineHidden(words, STORE, store);
  return Object.freeze(words);
}

export function storeOf(words: unknown): Store {
  const store = hasProperties(words) && readField(words, STORE);
  if (!isRecord(store)) throw badArgument('The words', 'a result of createWords', words);
  return store as unknown as Store; // `createWords` put it there
}
