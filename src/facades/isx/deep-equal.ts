import { builtInContents } from '../../predicates/equality/contents.js';
import type { EqualityRules } from '../../predicates/equality/rules.js';
import { areEqual } from '../../predicates/equality/walk.js';
import { declareWord } from '../../support/word-facts.js';
import { typeOf } from './type-of.js';

const byTypeAndContent: EqualityRules = {
  classOf: typeOf,
  symbolsOf: () => [],
  contentsOf: builtInContents,
};

/** The catalog's deep equality, except that prototypes and symbol keys make no difference. */
export function deepEqual(value: unknown, other: unknown): boolean {
  return areEqual(value, other, byTypeAndContent);
}
declareWord(deepEqual, { name: 'deepEqual', compares: 'loosely' });
