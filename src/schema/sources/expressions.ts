import type { Store } from '../../registry/store.js';
import { compileStrictly } from '../../registry/unknown-word.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { namingWord } from '../issues/failing-word.js';
import { createToRule, type ToRule } from './to-rule.js';

/** Reads a string as an expression of the store's words. */
export function toRuleWithWords(store: Store): ToRule {
  const vocabulary = createVocabulary(store);
  return createToRule((expression) => namingWord(compileStrictly(vocabulary, expression)));
}
