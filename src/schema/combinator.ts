import { isArray } from '../predicates/collection/array.js';
import type { Store } from '../registry/store.js';
import { createVocabulary } from '../registry/vocabulary.js';
import type { Rule } from '../rules/rule.js';
import { createCheck } from '../rules/variants.js';
import { withNestedIssues } from './nested-issues.js';
import { createToRule, type ToRule } from './to-rule.js';

/** A signature's arguments, as plain JavaScript may pass them. */
type Untrusted<Args extends readonly unknown[]> = { [Index in keyof Args]: unknown };

/** A combinator whose words come from `store`. `build` makes its rule, and must take the arguments of its signature. */
export function createCombinator<Signature extends (...args: never) => unknown>(
  store: Store,
  build: NoInfer<(toRule: ToRule, ...args: Untrusted<Parameters<Signature>>) => Rule>,
): Signature {
  const toRule = createToRule(createVocabulary(store));
  const arity = build.length - 1;
  // What a check proves is known to the compiler alone.
  return ((...args: Untrusted<Parameters<Signature>>) => {
    // An argument too many would go unchecked. `list.map(schema)` may pass its index and its list.
    if (arity > 0 && args.length > arity && !(typeof args[1] === 'number' && isArray(args[2]))) {
      throw new TypeError(`Too many arguments: expected ${arity}, got ${args.length}. Join rules with allOf or anyOf`);
    }
    return createCheck(withNestedIssues(build(toRule, ...args)));
  }) as unknown as Signature;
}

export function requireSome(combinator: string, args: readonly unknown[]): void {
  if (args.length === 0) throw new TypeError(`${combinator} needs at least one argument`);
}
