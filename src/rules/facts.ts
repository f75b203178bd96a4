// What follows from a rule's children. Each fact is worked out once, when first asked, and runs no predicate of a user's.
// Unless it says otherwise it builds lazy rules, so it is for first use.
import { hasProperties } from '../support/properties.js';
import type { ValueType } from '../support/word-facts.js';
import { childrenOf, innerRules, reach } from './children.js';
import { negate } from './logic.js';
import type { Rule, WordRule } from './rule.js';
import { runsBuiltIn } from './word.js';

/** Remembers `find` for each rule. A rule that comes back to itself gets `meanwhile`, which must claim nothing. */
export function fact<T>(meanwhile: T, find: (rule: Rule) => T): (rule: Rule) => T {
  const known = new WeakMap<Rule, { readonly answer: T }>();
  return (rule) => {
    const entry = known.get(rule);
    if (entry) return entry.answer;
    known.set(rule, { answer: meanwhile });
    try {
      const answer = find(rule);
      known.set(rule, { answer });
      return answer;
    } catch (error) {
      known.delete(rule);
      throw error;
    }
  };
}

/** Every value that passes has one of the `types`, or is one of the `literals`. */
export interface Domain {
  readonly types: readonly ValueType[];
  readonly literals: readonly unknown[];
}

const ofType = (type: ValueType): Domain => ({ types: [type], literals: [] });
const ofLiterals = (literals: readonly unknown[]): Domain => ({ types: [], literals });

function domainOfWord({ type, facts, params, test }: WordRule): Domain | undefined {
  if (type === 'nil') return ofLiterals([null, undefined].filter((nil) => test(nil)));
  if (facts?.compares === 'identity' && !hasProperties(params[0])) return ofLiterals([params[0]]);
  return type && ofType(type);
}

function joinDomains(domains: readonly (Domain | undefined)[]): Domain | undefined {
  if (!domains.every((domain) => domain !== undefined)) return undefined;
  const types = new Set(domains.flatMap((domain) => domain.types));
  return { types: [...types], literals: [...new Set(domains.flatMap((domain) => domain.literals))] };
}

function findDomain(rule: Rule): Domain | undefined {
  switch (rule.kind) {
    case 'word':
      return domainOfWord(rule);
    case 'literals':
      return ofLiterals(rule.literals);
    case 'pattern':
      return ofType('string');
    case 'array':
    case 'tuple':
      return ofType('array');
    case 'object':
    case 'record':
    case 'set':
    case 'map':
      return ofType('object');
    case 'instance':
      return rule.type && ofType(rule.type);
    case 'opaque':
    case 'standard':
    case 'not':
    case 'fallback':
      return undefined;
    case 'all': {
      const domains = rule.members.map(domainOf);
      return domains.find((domain) => domain?.types.length === 0) ?? domains.find(Boolean);
    }
    case 'orNil':
    case 'default':
      return joinDomains([domainOf(rule.inner), ofLiterals([rule.kind === 'orNil' ? rule.nil : undefined])]);
    case 'any':
    case 'lazy':
    case 'named':
    case 'message':
    case 'refine':
    case 'annotated':
    case 'transform':
      return joinDomains(childrenOf(rule).delegates.map(domainOf));
  }
}

/** The types and literals that a rule can pass, or `undefined` if it may pass anything. */
export const domainOf: (rule: Rule) => Domain | undefined = /* @__PURE__ */ fact(undefined, findDomain);

/** All that a rule can pass, if that is a list of literals. */
export function literalsOf(rule: Rule): readonly unknown[] | undefined {
  const domain = domainOf(rule);
  return domain?.types.length === 0 ? domain.literals : undefined;
}

function findAcceptsUndefined(rule: Rule): boolean | undefined {
  if (domainOf(rule)?.literals.includes(undefined) === false || rule.kind === 'instance') return false;
  if (rule.kind === 'word') return runsBuiltIn(rule) ? rule.test(undefined) : undefined;
  if (rule.kind === 'opaque' || rule.kind === 'standard') return undefined;
  if (rule.kind === 'literals' || rule.kind === 'default' || rule.kind === 'fallback') return true;
  if (rule.kind === 'orNil' && rule.nil === undefined) return true;
  if (rule.kind === 'not') return negate(acceptsUndefined(rule.inner));

  const verdicts = childrenOf(rule).delegates.map(acceptsUndefined);
  const decisive = rule.kind === 'any';
  if (verdicts.includes(decisive)) return decisive;
  const callsUser = rule.kind === 'refine' || (rule.kind === 'transform' && !!rule.testResult);
  return verdicts.includes(undefined) || callsUser ? undefined : !decisive;
}

/** Whether a rule passes `undefined`, or `undefined` if only a function of the user's could tell. */
export const acceptsUndefined: (rule: Rule) => boolean | undefined = /* @__PURE__ */ fact(
  undefined,
  findAcceptsUndefined,
);

/** The children that a parser goes into. What stands under a `not` is only tested. */
export function parsedChildren(rule: Rule): readonly Rule[] {
  return rule.kind === 'not' ? [] : innerRules(rule);
}

/** Whether the rule itself may give a parser a value that the input did not hold. */
export function isConversion({ kind }: Rule): boolean {
  return kind === 'default' || kind === 'transform' || kind === 'fallback' || kind === 'standard';
}

/** Whether a conversion stands at any depth. */
export const converts: (rule: Rule) => boolean = /* @__PURE__ */ fact(true, (rule) =>
  reach([rule], parsedChildren).some(isConversion),
);

export function isAsyncRefinement(rule: Rule): boolean {
  return rule.kind === 'refine' && !!rule.judgeLater;
}

/** Whether `refineAsync` stands at any depth. */
export const isAsync: (rule: Rule) => boolean = /* @__PURE__ */ fact(false, (rule) =>
  reach([rule], innerRules).some(isAsyncRefinement),
);

/** The same, as far as it shows without building a lazy rule. It may be asked while a schema is being built. */
export const isPlainlyAsync: (rule: Rule) => boolean = /* @__PURE__ */ fact(
  false,
  (rule) => rule.kind !== 'lazy' && (isAsyncRefinement(rule) || innerRules(rule).some(isPlainlyAsync)),
);

/** Whether a lazy rule stands at any depth. It builds none. */
export const hasLazy: (rule: Rule) => boolean = /* @__PURE__ */ fact(
  false,
  (rule) => rule.kind === 'lazy' || innerRules(rule).some(hasLazy),
);

/** How many unions or `allOf`s, each with several containers or such rules as members, stand inside one another. */
const branchingHeight: (rule: Rule) => number = /* @__PURE__ */ fact(0, (rule) => {
  // A lazy rule remembers each object anyway.
  const heights = rule.kind === 'lazy' ? [] : innerRules(rule).map(branchingHeight);
  const highest = heights.reduce((most, height) => Math.max(most, height), 0);
  if (rule.kind !== 'any' && rule.kind !== 'all')
    return rule.kind !== 'lazy' && childrenOf(rule).pieces ? highest || 1 : highest;
  return heights.filter((height) => height > 0).length > 1 ? highest + 1 : highest;
});

/** Whether a rule could meet one object so often that it had better remember it. It builds no lazy rule. */
export function isBranching(rule: Rule): boolean {
  return branchingHeight(rule) > 3;
}
