// What a parser needs to know about a rule before it sees a value.
import { getOrAdd } from '../../support/get-or-add.js';
import type { Rule } from '../../rules/rule.js';
import { isWrapper } from '../../schema/wrapper.js';

/** The rules that are given the same value as `rule`. It resolves a lazy rule. Nothing under a `not` is parsed. */
function delegatesOf(rule: Rule): readonly Rule[] {
  if (rule.kind === 'all' || rule.kind === 'any') return rule.members;
  if (rule.kind === 'lazy') return [rule.target()];
  return rule.kind === 'named' || isWrapper(rule) ? [rule.inner] : [];
}

/** The rules for the pieces of a value, or `undefined` if `rule` is no container. */
export function piecesOf(rule: Rule): readonly Rule[] | undefined {
  switch (rule.kind) {
    case 'object':
      return rule.fields.map((field) => field.rule);
    case 'tuple':
      return rule.items;
    case 'array':
    case 'set':
      return [rule.item];
    case 'record':
    case 'map':
      return [rule.key, rule.item];
    default:
      return undefined;
  }
}

function reach(roots: readonly Rule[], next: (rule: Rule) => readonly Rule[]): Rule[] {
  const reached = new Set(roots);
  for (const rule of reached) for (const inner of next(rule)) reached.add(inner);
  return [...reached];
}

/** These rules, and all that they hand the same value to. It resolves lazy rules. */
export function rulesOfValue(rules: readonly Rule[]): Rule[] {
  return reach(rules, delegatesOf);
}

/** Whether a rule of one of these kinds stands at any depth. It resolves lazy rules. */
export function hasKind(rule: Rule, ...kinds: Rule['kind'][]): boolean {
  return reach([rule], (outer) => piecesOf(outer) ?? delegatesOf(outer)).some(({ kind }) => kinds.includes(kind));
}

/** Whether the output may hold a value that the input, once it is read, does not. It resolves lazy rules. */
export function changesValues(rule: Rule): boolean {
  return hasKind(rule, 'default', 'transform', 'standard');
}

const BUILDING_KINDS: readonly Rule['kind'][] = ['lazy', 'default', 'transform', 'standard'];
const leaves = /* @__PURE__ */ new WeakMap<Rule, boolean>();

/** Whether the rule's test is all that there is to parsing it. */
export function isLeaf(rule: Rule): boolean {
  const find = (): boolean => !BUILDING_KINDS.includes(rule.kind) && !piecesOf(rule) && delegatesOf(rule).every(isLeaf);
  return getOrAdd(leaves, rule, find);
}
