import { isPlainObject } from '../predicates/object/plain-object.js';
import { badArgument } from '../predicates/support/describe.js';
import { enumerableSymbols } from '../predicates/support/properties.js';
import type { Rule } from '../rules/rule.js';
import { compileStrictly } from '../registry/unknown-word.js';
import { bindRule } from '../rules/variants.js';
import { needsCurry, type Vocabulary } from '../registry/vocabulary.js';
import { objectRule } from './fields.js';
import { functionRule } from './functions.js';
import { prefixPath } from './path.js';

/** Turns what a user wrote into a rule, or throws a `TypeError` that says where it is wrong. */
export type Compile = (source: unknown, key?: PropertyKey) => Rule;

function compileLeaf(vocabulary: Vocabulary, source: unknown): Rule {
  if (typeof source !== 'string' && typeof source !== 'function') {
    throw badArgument('A rule', 'an expression, a function or a plain object of rules', source);
  }
  const rule = typeof source === 'string' ? compileStrictly(vocabulary, source) : functionRule(source);
  if (rule.parameters) throw new TypeError(needsCurry('The predicate'));
  // A user's predicate may have optional parameters, which the index from `filter` must not fill.
  return rule.parameters === 0 ? bindRule(rule, []) : rule;
}

export function createCompiler(vocabulary: Vocabulary): Compile {
  const compile = (source: unknown, path: PropertyKey[], ancestors: unknown[]): Rule => {
    if (isPlainObject(source) && !ancestors.includes(source)) {
      const lineage = [...ancestors, source];
      const keys = [...Object.keys(source), ...enumerableSymbols(source)];
      return objectRule(keys.map((key) => [key, compile(source[key], [...path, key], lineage)]));
    }
    try {
      if (ancestors.includes(source)) throw new TypeError('A rule contains itself: use lazy');
      return compileLeaf(vocabulary, source);
    } catch (error) {
      throw error instanceof TypeError ? new TypeError(prefixPath(path, error.message)) : error;
    }
  };
  return (source, key) => compile(source, key === undefined ? [] : [key], []);
}
