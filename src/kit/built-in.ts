// A built-in is a bare function with no mark on it, so that importing one costs a few bytes. It is known by its name
// and its behaviour instead, which a minifier does not change.
import type { AnyFunction } from '../support/types/values.js';
import type { Store } from '../registry/store.js';
import { createWordTable, type BuiltIns } from '../registry/word-table.js';
import type { WordRule } from '../rules/rule.js';
import { predicateWord } from '../rules/user-rule.js';
import { CATALOG_WORDS, RELATION_WORDS } from './catalog-words.js';

/** Primitives only: some built-ins load a part of the platform when they first meet an object. */
const SAMPLES = [undefined, 1, 'text'];

/** Whether `predicate` is the catalog's own for `word`, or cannot be told from it. */
export function isBuiltInFor(word: string, predicate: AnyFunction): boolean {
  if (!CATALOG_WORDS.includes(word) || predicate.length === 0) return false;
  const mustThrow = RELATION_WORDS.includes(word);
  try {
    return SAMPLES.every((sample) => typeof Reflect.apply(predicate, undefined, [sample]) === 'boolean') && !mustThrow;
  } catch (error) {
    return mustThrow && error instanceof TypeError && error.message.endsWith(', got undefined');
  }
}

/** The word for a predicate that `isBuiltInFor` it. It may be a user's all the same, so its result is made a boolean. */
export function presumedWord(name: string, predicate: AnyFunction): WordRule {
  const word = predicateWord(name, predicate);
  const callWithValueAlone = (value: unknown): boolean => word.call(value);
  return {
    ...word,
    origin: 'presumed',
    // The index from `filter` must not fill an optional parameter.
    call: word.arity === 0 ? callWithValueAlone : word.call,
    // These three get the run too, in which they remember what they have seen.
    test: /^json(Value|Object|Array)$/.test(name) ? word.call : word.test,
  };
}

/** The same words, where each that runs one of these very `predicates` is no longer just presumed. */
export function confirmBuiltIns(store: Store, predicates: BuiltIns): Store {
  const catalog = new Map(store.catalog);
  for (const [name, word] of createWordTable([predicates], 'catalog')) {
    if (catalog.get(name)?.predicate === word.predicate) catalog.set(name, word);
  }
  return { ...store, catalog };
}
