import type { Store } from '../../registry/store.js';
import { compileStrictly } from '../../registry/unknown-word.js';
import { createVocabulary } from '../../registry/vocabulary.js';
import { namingWord } from '../issues/failing-word.js';
import { namingMeant } from '../issues/meant.js';
import { refuseContradiction } from './contradictions.js';
import { createToRule, type ToRule } from './to-rule.js';

/** Reads a string as an expression of the store's words. */
export function toRuleWithWords(store: Store): ToRule {
  const vocabulary = createVocabulary(store);
  return createToRule((expression) => {
    const rule = compileStrictly(vocabulary, expression);
    for (const alternative of rule.kind === 'any' ? rule.members : [rule]) {
      if (alternative.kind === 'all') refuseContradiction(alternative.members);
    }
    return namingMeant(namingWord(rule));
  });
}
