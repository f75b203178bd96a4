import { badArgument, requireString } from '../predicates/support/describe.js';
import { getOrAdd } from '../predicates/support/get-or-add.js';
import { isRecord } from '../predicates/support/properties.js';
import { isIdentifier, isReserved } from './reserved.js';
import type { Rule } from '../rules/rule.js';
import { announce, type Store } from './store.js';
import type { Define } from './types/define.js';
import { createUserRule } from '../rules/user-rule.js';
import { createCheck, type UntypedCheck } from '../rules/variants.js';

const checks = /* @__PURE__ */ new WeakMap<Rule, UntypedCheck>();

/** A word has one check, which both `define` and `registry.get` give. */
export function checkOfWord(rule: Rule): UntypedCheck {
  return getOrAdd(checks, rule, createCheck);
}

function requireFreeName(store: Store, name: unknown, mayReplace: unknown): asserts name is string {
  requireString('The name', name);
  if (!isIdentifier(name)) throw new TypeError(`The name "${name}" is not an identifier`);
  if (isReserved(name)) throw new TypeError(`The name "${name}" is reserved`);
  if (!mayReplace && store.definitions.has(name)) {
    throw new TypeError(`The name "${name}" is already defined: pass { replace: true } to replace it`);
  }
}

export function addDefinition(store: Store, name: unknown, predicate: unknown, options: unknown = {}): UntypedCheck {
  if (!isRecord(options)) throw badArgument('The options', 'an object', options);
  const { expected, replace } = options;
  requireFreeName(store, name, replace);
  if (expected !== undefined) requireString('"expected"', expected);
  const rule = createUserRule(name, predicate, expected);
  store.definitions.set(name, { rule });
  announce(store, name);
  return checkOfWord(rule);
}

export function createDefine<Declared>(store: Store): Define<Declared> {
  // What a check proves is known to the compiler alone.
  return ((name: unknown, predicate: unknown, options?: unknown): unknown =>
    addDefinition(store, name, predicate, options)) as Define<Declared>;
}
