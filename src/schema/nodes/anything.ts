import { isUnknown } from '../../predicates/nothing/unknown.js';
import type { Rule } from '../../rules/rule.js';
import { builtInWord } from '../../rules/word.js';

/** The rule that passes every value, as `'unknown'` does. */
export const ANYTHING: Rule = /* @__PURE__ */ builtInWord('unknown', isUnknown, 'catalog');

export function isAnything(rule: Rule): boolean {
  return rule.kind === 'word' && rule.facts?.name === 'unknown';
}
