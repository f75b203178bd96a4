// The one table of which rules stand inside which.
import type { Rule } from './rule.js';

export interface Children {
  /** The rules that are given the very same value. */
  readonly delegates: readonly Rule[];
  /** The rules for the pieces of the value, or `undefined` if the rule is no container. */
  readonly pieces: readonly Rule[] | undefined;
  /** The rule for what a transform gives. */
  readonly output: Rule | undefined;
}

const delegating = (delegates: readonly Rule[], output?: Rule): Children => ({ delegates, pieces: undefined, output });
const containing = (pieces: readonly Rule[]): Children => ({ delegates: [], pieces, output: undefined });

/** It builds a lazy rule's target, and so throws if that is not ready. */
export function childrenOf(rule: Rule): Children {
  switch (rule.kind) {
    case 'word':
    case 'opaque':
    case 'standard':
    case 'literals':
    case 'instance':
    case 'pattern':
      return delegating([]);
    case 'object':
      return containing([
        ...rule.fields.map((field) => field.rule),
        ...(rule.rest ? [rule.rest.key, rule.rest.item] : []),
      ]);
    case 'tuple':
      return containing(rule.rest ? [...rule.items, rule.rest] : rule.items);
    case 'array':
    case 'set':
      return containing([rule.item]);
    case 'record':
    case 'map':
      return containing([rule.key, rule.item]);
    case 'all':
    case 'any':
      return delegating(rule.members);
    case 'lazy':
      return delegating([rule.target()]);
    case 'transform':
      return delegating([rule.inner], rule.output);
    case 'named':
    case 'not':
    case 'orNil':
    case 'message':
    case 'refine':
    case 'annotated':
    case 'default':
    case 'fallback':
      return delegating([rule.inner]);
  }
}

/** Every child, whatever it is given. */
export function innerRules(rule: Rule): readonly Rule[] {
  const { delegates, pieces = [], output } = childrenOf(rule);
  return [...delegates, ...pieces, ...(output ? [output] : [])];
}

/** A chain of lazy rules that each build the next is taken to repeat itself after this many. */
export const MAX_NESTED_LAZY = 100;

/** The `roots` and every rule that `next` leads to from them, each once, nearest first. */
export function reach(roots: readonly Rule[], next: (rule: Rule) => readonly Rule[]): Rule[] {
  const depths = new Map(roots.map((root) => [root, 0]));
  for (const [rule, outerDepth] of depths) {
    const depth = rule.kind === 'lazy' && rule.isNested ? outerDepth + 1 : outerDepth;
    if (depth > MAX_NESTED_LAZY) continue;
    for (const inner of next(rule)) if (!depths.has(inner)) depths.set(inner, depth);
  }
  return [...depths.keys()];
}
