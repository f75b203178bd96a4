import { admitWord, functionWord, requireWordName } from '../shared/extension.js';
import type { Store } from '../../registry/store.js';
import { addTables } from '../shared/tables.js';
import { unboxText } from '../shared/text.js';
import { createVocabulary, findWord } from '../../registry/vocabulary.js';
import * as dialect from './dialect.js';
import type { BundleUtil, Pwn } from './types.js';

/** The catalog's words that the original has too. A bundle may take any of the others. */
// prettier-ignore
const SHARED_WORDS = [
  'array', 'boolean', 'date', 'equal', 'error', 'even', 'finite', 'function', 'infinite', 'integer', 'map', 'nan', 'nil',
  'null', 'odd', 'primitive', 'regexp', 'safeInteger', 'set', 'string', 'symbol', 'undefined',
];

export function createPwn<Users>(store: Store): Pwn<Users> {
  const vocabulary = createVocabulary(store, dialect, ['use']);
  const taken = new Set([...SHARED_WORDS.filter((name) => findWord(vocabulary, name)), ...vocabulary.dialect.keys()]);

  const util: BundleUtil = {
    addPredicate(given, predicate) {
      const name = unboxText(given);
      requireWordName(name, ['not', 'use']);
      if (taken.has(name)) throw new TypeError(`The predicate "${name}" is already defined`);
      admitWord(vocabulary, functionWord(name, predicate, pwn));
      taken.add(name);
    },
  };

  const pwn = {
    use(bundle: unknown): void {
      if (typeof bundle === 'function') Reflect.apply(bundle, undefined, [util, pwn]);
    },
  };

  addTables(pwn, vocabulary);
  return pwn as Pwn<Users>; // the tables are added at run time
}
