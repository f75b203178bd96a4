import { selfCompilingGuard } from '#compiler';
import { isArray } from '../predicates/collection/array.js';
import { noPredicate } from '../support/own-functions.js';
import type { Rule } from '../rules/rule.js';
import { createCheck, type UntypedCheck } from '../rules/variants.js';
import { guardIfAsync } from './async-guard.js';
import { withNestedIssues } from './issues/nested-issues.js';

/** A signature's arguments, as plain JavaScript may pass them. */
type Untrusted<Args extends readonly unknown[]> = { [Index in keyof Args]: unknown };

export function checkOf(bare: Rule): UntypedCheck {
  const rule = withNestedIssues(bare);
  return createCheck(rule, guardIfAsync(rule) ?? selfCompilingGuard(rule));
}

/** A function that makes checks. `build` makes their rules, and must take the arguments of the signature. */
export function createCombinator<Signature extends (...args: never) => unknown>(
  build: NoInfer<(...args: Untrusted<Parameters<Signature>>) => Rule>,
): Signature {
  const arity = build.length;
  // What a check proves is known to the compiler alone.
  return noPredicate((...args: Untrusted<Parameters<Signature>>) => {
    // An argument too many would go unchecked. `list.map(schema)` may pass its index and its list.
    if (arity > 0 && args.length > arity && !(typeof args[1] === 'number' && isArray(args[2]))) {
      throw new TypeError(`Too many arguments: expected ${arity}, got ${args.length}. Join rules with allOf or anyOf`);
    }
    return checkOf(build(...args));
  }) as unknown as Signature;
}

export function requireSome(combinator: string, args: readonly unknown[]): void {
  if (args.length === 0) throw new TypeError(`${combinator} needs at least one argument`);
}
