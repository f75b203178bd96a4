import { isClass } from '../predicates/function/class.js';
import { isInstance } from '../predicates/support/instance.js';
import type { AnyFunction } from '../predicates/types/values.js';
import { oneValueCatalog } from '../registry/catalog.js';
import { rulesOfChecks, rulesOfForms, type Rule } from '../rules/rule.js';
import { createUserRule } from '../rules/user-rule.js';

/** `'string'` for `String`, and so on. */
export function primitiveWordOf(fn: AnyFunction): string | undefined {
  const wrappers: AnyFunction[] = [String, Number, Boolean, BigInt, Symbol];
  return wrappers.includes(fn) ? fn.name.toLowerCase() : undefined;
}

/** A check, a class, or a predicate. */
export function functionRule(fn: AnyFunction): Rule {
  const known =
    rulesOfChecks.get(fn) ??
    oneValueCatalog.get(primitiveWordOf(fn) ?? '') ??
    [...oneValueCatalog.values()].find((rule) => rule.test === fn) ??
    rulesOfForms.get(fn);
  if (known) return known;
  const name = fn.name || 'anonymous';
  if (isClass(fn)) return { test: (value) => isInstance(value, fn), expected: fn.name || 'an instance of a class' };
  return createUserRule(name, fn, `a value that passes ${fn.name ? `${name}()` : 'its predicate'}`);
}
