// A built-in is a bare function with no mark on it, so that importing one costs a few bytes. It is known by its name
// and its behaviour instead, which a minifier does not change.
import type { AnyFunction } from '../predicates/types/values.js';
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
