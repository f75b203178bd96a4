import { oneValueCatalog } from '../registry/catalog.js';
import type { Rule } from '../registry/rule.js';
import type { Store } from '../registry/store.js';
import { createCheck } from '../registry/variants.js';
import { createVocabulary } from '../registry/vocabulary.js';
import { createCompiler, type Compile } from './compile.js';

/** Makes a combinator's rule from its arguments. */
export type BuildRule = (compile: Compile, ...args: unknown[]) => Rule;

export function schemaRule(compile: Compile, source: unknown): Rule {
  return compile(source);
}

/** A combinator whose words come from `store`. Its type, which the compiler alone can know, is the caller's to name. */
export function createCombinator<Combinator>(store: Store, build: BuildRule): Combinator {
  const compile = createCompiler(createVocabulary(store, oneValueCatalog));
  return ((...args: unknown[]) => createCheck(build(compile, ...args))) as Combinator;
}
