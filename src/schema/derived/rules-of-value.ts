// What a rule says about a value as a whole, through its wrappers and members. It builds lazy rules.
import { getOrAdd } from '../../support/get-or-add.js';
import { childrenOf, reach } from '../../rules/children.js';
import { fact } from '../../rules/facts.js';
import type { RecordRule, Rule } from '../../rules/rule.js';

/** Lists the rule and all that it hands the same value to, such as a union's alternatives. It stops at a `not`. */
export const rulesOfValue: (rule: Rule) => readonly Rule[] = /* @__PURE__ */ fact([], (rule) =>
  reach([rule], (outer) => (outer.kind === 'not' ? [] : childrenOf(outer).delegates)),
);

/** Whether one of the rules for the very same value is of one of these kinds. */
export function hasKind(rule: Rule, ...kinds: Rule['kind'][]): boolean {
  return rulesOfValue(rule).some(({ kind }) => kinds.includes(kind));
}

/** Gives the fields of all the objects that a value may meet in this rule, by key. */
export const fieldsOfValue: (rule: Rule) => ReadonlyMap<PropertyKey, readonly Rule[]> = /* @__PURE__ */ fact(
  /* @__PURE__ */ new Map(),
  (rule) => {
    const fields = new Map<PropertyKey, Rule[]>();
    for (const field of rulesOfValue(rule).flatMap((inner) => (inner.kind === 'object' ? inner.fields : []))) {
      getOrAdd(fields, field.key, (): Rule[] => []).push(field.rule);
    }
    return fields;
  },
);

/** Gives the record that takes the keys which no field names. */
export function restOf(rule: Rule): RecordRule | undefined {
  if (rule.kind === 'record') return rule;
  return rule.kind === 'object' ? rule.rest : undefined;
}

/** Whether an object's key is one that the rule describes: as a field, or as any key of a record. */
export function namesKey(rule: Rule, key: PropertyKey): boolean {
  return fieldsOfValue(rule).has(key) || hasKind(rule, 'record');
}

/** Whether the rule gives an output of its own making for the value as a whole, to which nothing can be added. */
export function isReplacer({ kind }: Rule): boolean {
  return kind === 'transform' || kind === 'fallback' || kind === 'standard';
}
