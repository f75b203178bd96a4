import { badArgument } from '../support/describe.js';
import { readField } from '../support/field.js';
import { hasProperties, isRecord } from '../support/properties.js';
import { toWord } from '../registry/define.js';
import { isIdentifier, isReserved } from '../registry/reserved.js';
import { createDefinitions, createStore, type Store } from '../registry/store.js';
import type { KitWordsOf } from '../registry/types/words.js';
import { wordOf } from '../registry/word-table.js';
import { defineHidden } from '../rules/carrier.js';
import type { WordRule } from '../rules/rule.js';
import type { WordSource } from '../rules/types/signature.js';
import type { Word } from '../rules/user-rule.js';
import { isBuiltInFor, presumedWord } from './built-in.js';
import { CATALOG_WORDS, DIALECT_WORDS } from './catalog-words.js';

/** A second copy of the package knows this key too. Its number must change whenever `Store` or the rules do. */
const STORE = /* @__PURE__ */ Symbol.for('typekit.words.1');

/** Throws unless every facade could know a user's word by this name. */
function requireFreeName(name: string, key: string): void {
  if (!isIdentifier(name)) throw new TypeError(`The name "${name}" is not an identifier`);
  if (CATALOG_WORDS.includes(name) ? DIALECT_WORDS.includes(name) : isReserved(name)) {
    throw new TypeError(`The name "${name}"${key === name ? '' : `, from the key "${key}",`} is reserved`);
  }
}

function wordFor(key: string, source: unknown): Word {
  const name = wordOf(key);
  const word = toWord(name, source);
  const isBareFunction = typeof source === 'function' && !readField(source, '~standard');
  if (isBareFunction && isBuiltInFor(name, source)) return presumedWord(name, source);
  requireFreeName(name, key);
  return word;
}

const isPresumed = (word: Word): word is WordRule => word.kind === 'word' && word.origin === 'presumed';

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
    const word = wordFor(key, source);
    const { name } = word;
    // A built-in whose name is not reserved yields to the user's word, so a new built-in breaks no program.
    const isRivalled = isReserved(name) || (isPresumed(word) ? catalog : store.definitions).has(name);
    const rival = keyOfWord.get(name);
    if (rival !== undefined && isRivalled && predicates[rival] !== source) {
      throw new TypeError(`The keys "${rival}" and "${key}" are both the word "${name}"`);
    }
    keyOfWord.set(name, key);
    if (isPresumed(word)) catalog.set(name, word);
    else store.definitions.set(name, { word, addedBy: undefined });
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
