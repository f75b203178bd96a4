import { declareWord } from '../support/word-facts.js';
import type { Check } from '../rules/types/check.js';
import { createCheck } from '../rules/variants.js';
import { builtInWord } from '../rules/word.js';

/** The check for a format: a word that no registry knows. */
export function createFormat(name: string, predicate: (value: unknown) => boolean): Check<string> {
  declareWord(predicate, { name, type: 'string' });
  // What a check proves is known to the compiler alone.
  return createCheck(builtInWord(name, predicate, 'catalog')) as unknown as Check<string>;
}
