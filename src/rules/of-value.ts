// The rules that one value meets, and what each does with it. A check's copy, a parser and JSON Schema all ask.
import { childrenOf, reach } from './children.js';
import { fact } from './facts.js';
import type { RecordRule, Rule } from './rule.js';

/** Lists the rule and all that it hands the same value to, such as a union's alternatives. It stops at a `not`. */
export const rulesOfValue: (rule: Rule) => readonly Rule[] = /* @__PURE__ */ fact([], (rule) =>
  reach([rule], (outer) => (outer.kind === 'not' ? [] : childrenOf(outer).delegates)),
);

/** Whether one of the rules for the very same value is of one of these kinds. */
export function hasKind(rule: Rule, ...kinds: Rule['kind'][]): boolean {
  return rulesOfValue(rule).some(({ kind }) => kinds.includes(kind));
}

/** Gives the record that takes the keys which no field names. */
export function restOf(rule: Rule): RecordRule | undefined {
  if (rule.kind === 'record') return rule;
  return rule.kind === 'object' ? rule.rest : undefined;
}

/** Whether the rule gives an output of its own making for the value as a whole, to which nothing can be added. */
export function isReplacer({ kind }: Rule): boolean {
  return kind === 'transform' || kind === 'fallback' || kind === 'standard';
}
