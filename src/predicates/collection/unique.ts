import { holds } from '../../support/attempt.js';
import { declareWord } from '../../support/word-facts.js';
import { byClassAndContent } from '../equality/rules.js';
import { countDistinct } from '../equality/unordered.js';
import { isObject } from '../object/object.js';
import type { Brand } from '../types/guard.js';
import { isArray } from './array.js';

function areDistinct(items: readonly unknown[]): boolean {
  const seen = new Set();
  for (const item of items) {
    if (seen.has(item)) return false;
    seen.add(item);
  }
  const objects = [...seen].filter(isObject);
  return objects.length < 2 || countDistinct(objects, byClassAndContent) === objects.length;
}

/**
 * An array in which no two items are `deepEqual`.
 *
 * @example
 * isUnique([1, '1', [1]]); // true
 * isUnique([{ id: 1 }, { id: 1 }]); // false
 */
export function isUnique(value: unknown): value is unknown[] & Brand<'unique'> {
  return isArray(value) && holds(() => areDistinct(value));
}
declareWord(isUnique, { name: 'unique', type: 'array', isAboutMembers: true });
