// What a parser needs to know about a rule before it sees a value. All but `isLeaf` build lazy rules.
import { childrenOf, innerRules, reach } from '../../../rules/children.js';
import { fact, isAsyncRefinement, isConversion, parsedChildren } from '../../../rules/facts.js';
import type { Rule } from '../../../rules/rule.js';

/** The rule, and all that it hands the same value to. Nothing under a `not` is parsed. */
export const rulesOfValue: (rule: Rule) => readonly Rule[] = /* @__PURE__ */ fact([], (rule) =>
  reach([rule], (outer) => (outer.kind === 'not' ? [] : childrenOf(outer).delegates)),
);

/** Whether one of the rules for the very same value is of one of these kinds. */
export function hasKind(rule: Rule, ...kinds: Rule['kind'][]): boolean {
  return rulesOfValue(rule).some(({ kind }) => kinds.includes(kind));
}

function atAnyDepth(matches: (rule: Rule) => boolean): (rule: Rule) => boolean {
  return fact(false, (rule) => reach([rule], parsedChildren).some(matches));
}

export const hasTransform: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(({ kind }) => kind === 'transform');

/** Whether it calls a function that must not see a value which another rule refuses. */
export const needsTrial: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(
  (rule) => rule.kind === 'transform' || isAsyncRefinement(rule),
);

/** Whether its output may fail the rule itself. */
export const replacesValues: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(
  (rule) => isConversion(rule) && rule.kind !== 'default',
);

/** Another library's schema shows that it is async only when it is called. */
export const mayWait: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(
  (rule) => rule.kind === 'standard' || isAsyncRefinement(rule),
);

/** Whether the rule's test is all that there is to parsing it. */
export const isLeaf: (rule: Rule) => boolean = /* @__PURE__ */ fact(false, (rule) => {
  if (rule.kind === 'not') return true;
  if (rule.kind === 'lazy' || isConversion(rule) || isAsyncRefinement(rule)) return false;
  return !childrenOf(rule).pieces && innerRules(rule).every(isLeaf);
});
