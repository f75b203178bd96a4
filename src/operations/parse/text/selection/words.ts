import { childrenOf } from '../../../../rules/children.js';
import { mapInner, rememberingMapper, type RuleMapper } from '../../../../schema/derived/map-inner.js';
import { keepsSecret } from '../../../../schema/issues/secrets.js';
import { ANYTHING } from '../../../../schema/nodes/anything.js';
import { isBuiltIn } from '../../analysis/structure.js';

/**
 * The same rule with only its words, literals and patterns, which may be asked about a value that nobody sent. A
 * refinement, a bare function and another library's schema may look a value up or log it, so they get only what was sent.
 */
export const wordsOf: RuleMapper = /* @__PURE__ */ rememberingMapper((rule) => {
  switch (rule.kind) {
    case 'opaque':
    case 'standard':
      return ANYTHING;
    case 'word':
      // A hint about the letter case would confirm a guess.
      return keepsSecret(rule) ? ANYTHING : rule;
    case 'not':
      return isBuiltIn(rule) ? rule : ANYTHING;
    case 'refine':
    case 'transform':
    case 'fallback':
      return wordsOf(rule.inner);
    default:
      return childrenOf(rule).pieces || (rule.kind === 'named' && rule.inner.kind === 'opaque')
        ? rule
        : mapInner(rule, wordsOf);
  }
});
