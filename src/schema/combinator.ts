import { isArray } from '../predicates/collection/array.js';
import { oneValueCatalog } from '../registry/catalog.js';
import type { Rule } from '../rules/rule.js';
import type { Store } from '../registry/store.js';
import { createCheck } from '../rules/variants.js';
import { createVocabulary } from '../registry/vocabulary.js';
import { createCompiler, type Compile } from './compile.js';
import { withNestedIssues } from './nested-issues.js';

/** Makes a combinator's rule from its arguments. */
export type BuildRule = (compile: Compile, ...args: unknown[]) => Rule;

export function schemaRule(compile: Compile, source: unknown): Rule {
  return compile(source);
}

/** A combinator whose words come from `store`. Its type, which the compiler alone can know, is the caller's to name. */
export function createCombinator<Combinator>(store: Store, build: BuildRule): Combinator {
  const compile = createCompiler(createVocabulary(store, oneValueCatalog));
  const arity = build.length - 1;
  return ((...args: unknown[]) => {
    // An argument too many would go unchecked. `list.map(schema)` may pass its index and its list.
    if (arity && args.length > arity && !(typeof args[1] === 'number' && isArray(args[2]))) {
      throw new TypeError(`Too many arguments: expected ${arity}, got ${args.length}. Join rules with allOf or anyOf`);
    }
    return createCheck(withNestedIssues(build(compile, ...args)));
  }) as Combinator;
}
