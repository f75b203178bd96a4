import { requireString } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { isIdentifier, isReserved, reservedName } from '../../registry/names.js';
import { announce } from '../../registry/store.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { ruleOf } from '../../rules/carrier.js';
import { userWord, type Word } from '../../rules/user-rule.js';

/** Throws unless `name` is a string other than the `members` that the facade cannot do without. */
export function requireWordName(name: unknown, members: readonly string[]): asserts name is string {
  requireString('The name', name);
  if (members.includes(name)) throw reservedName(name);
}

/**
 * The word for a function that is given to a facade. A Standard Schema may be a function too, as arktype's are, and its
 * result is truthy for a value that fails.
 */
export function functionWord(name: string, predicate: unknown, receiver?: object): Word {
  if (typeof predicate === 'function' && readField(predicate, '~standard') && !ruleOf(predicate)) {
    throw new TypeError(`The predicate "${name}" is another library's schema: add it with define`);
  }
  return userWord(name, predicate, receiver);
}

/**
 * Adds a word through `is.extend`, `isx.extend` or `pwn.use`. It always takes effect in that
 * facade, and in the others too unless its name is reserved or someone else's.
 */
export function admitWord(vocabulary: Vocabulary, word: Word): void {
  const { name } = word;
  const { store, overrides } = vocabulary;
  const holder = store.definitions.get(name);
  if (isIdentifier(name) && !isReserved(store, name) && (!holder || holder.addedBy === vocabulary)) {
    store.definitions.set(name, { word, addedBy: vocabulary });
  } else {
    overrides.set(name, word);
  }
  announce(store, name);
}
