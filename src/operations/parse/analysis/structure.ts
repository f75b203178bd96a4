// What a parser needs to know about a rule before it sees a value. All but `isLeaf` build lazy rules.
import { getOrAdd } from '../../../support/get-or-add.js';
import { childrenOf, innerRules, reach } from '../../../rules/children.js';
import { converts, domainOf, fact, isAsyncRefinement, isConversion, parsedChildren } from '../../../rules/facts.js';
import { hasKind, isReplacer, restOf, rulesOfValue } from '../../../rules/of-value.js';
import type { Rule } from '../../../rules/rule.js';
import { hasType } from '../../../rules/value-type.js';
import { runsBuiltIn } from '../../../rules/word.js';
import { itemRuleAt } from '../../../schema/nodes/tuple.js';

/** Whether the rule builds nothing, so that its test is all there is to parsing it. */
export const isLeaf: (rule: Rule) => boolean = /* @__PURE__ */ fact(false, (rule) => {
  if (rule.kind === 'not') return true;
  if (rule.kind === 'lazy' || isConversion(rule) || isAsyncRefinement(rule)) return false;
  return !childrenOf(rule).pieces && innerRules(rule).every(isLeaf);
});

/** Lists the defaults that a missing value may take. `optional` gives it back without asking the rule inside. */
export function defaultsOf(rule: Rule): Rule[] {
  const isClosed = (outer: Rule): boolean =>
    outer.kind === 'not' || outer.kind === 'default' || (outer.kind === 'orNil' && outer.nil === undefined);
  const asked = reach([rule], (outer) => (isClosed(outer) ? [] : childrenOf(outer).delegates));
  return asked.filter(({ kind }) => kind === 'default');
}

export function hasDefault(rule: Rule): boolean {
  return defaultsOf(rule).length > 0;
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

/** Whether an object's key is one that the rule describes: as a field, or as any key of a record. */
export function namesKey(rule: Rule, key: PropertyKey): boolean {
  return fieldsOfValue(rule).has(key) || hasKind(rule, 'record');
}

function ruleAt(container: Rule, key: PropertyKey): Rule | undefined {
  if (container.kind === 'array' || container.kind === 'tuple')
    return typeof key === 'number' ? itemRuleAt(container, key) : undefined;
  if (container.kind === 'set' || container.kind === 'map') return container.item;
  const rest = restOf(container);
  return rest && !fieldsOfValue(container).has(key) ? rest.item : undefined;
}

/** Lists the rules that the piece under a key or an index may meet. */
export function rulesAt(rule: Rule, key: PropertyKey): Rule[] {
  return [...(fieldsOfValue(rule).get(key) ?? []), ...rulesOfValue(rule).flatMap((inner) => ruleAt(inner, key) ?? [])];
}

/** Whether an object's keys may come out of the rule with other names. */
export function convertsKeys(rule: Rule): boolean {
  return rulesOfValue(rule)
    .map(restOf)
    .some((rest) => rest && converts(rest.key));
}

/** Whether the value is of a type that the rule can pass. It calls no predicate. */
export function admits(rule: Rule, value: unknown): boolean {
  const domain = domainOf(rule);
  return !domain || domain.literals.includes(value) || domain.types.some((type) => hasType(value, type));
}

/** Whether a test calls no function of the user's, so that nobody can tell when it is run. */
export function isBuiltIn(test: Rule): boolean {
  const callsUser = (rule: Rule): boolean =>
    rule.kind === 'word' ? !runsBuiltIn(rule) : ['opaque', 'refine', 'standard', 'lazy'].includes(rule.kind);
  return !reach([test], (rule) => (rule.kind === 'lazy' ? [] : innerRules(rule))).some(callsUser);
}

/** Makes the question whether a rule that `matches` stands at any depth. */
export function atAnyDepth(matches: (rule: Rule) => boolean): (rule: Rule) => boolean {
  return fact(false, (rule) => reach([rule], parsedChildren).some(matches));
}

export const hasReplacer: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(isReplacer);

/** Whether it calls a transform or an async test. Neither may see a value that another rule is going to refuse. */
export const hasEffects: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(
  (rule) => rule.kind === 'transform' || isAsyncRefinement(rule),
);

/** Whether a parse may have to wait. Another library's schema shows that it is async only when it is called. */
export const mayWait: (rule: Rule) => boolean = /* @__PURE__ */ atAnyDepth(
  (rule) => rule.kind === 'standard' || isAsyncRefinement(rule),
);
