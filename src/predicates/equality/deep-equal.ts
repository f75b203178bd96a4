import { declareWord } from '../../support/word-facts.js';
import { byClassAndContent } from './rules.js';
import { areEqual } from './walk.js';

/**
 * The same structure and contents as `other`, at any depth, with cycles, Maps and Sets.
 *
 * @example
 * deepEqual(new Set([{ a: 1 }]), new Set([{ a: 1 }])); // true
 * deepEqual({ a: undefined }, {}); // false
 */
export function deepEqual(value: unknown, other: unknown): boolean {
  return areEqual(value, other, byClassAndContent);
}
declareWord(deepEqual, { name: 'deepEqual', isFixed: true, compares: 'identity' });
