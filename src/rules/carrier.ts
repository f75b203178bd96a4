import { attempt } from '../support/attempt.js';
import type { AnyFunction } from '../support/types/values.js';
import type { Rule } from './rule.js';

/** A second copy of the package knows this key too. Its number must change whenever the nodes or `Run` do. */
const RULE = /* @__PURE__ */ Symbol.for('typekit.rule.1');

/** Adds a property that no copy of the object gets. It changes nothing if the key is taken or the object is frozen. */
export function defineHidden(object: object, key: symbol, value: unknown): void {
  const descriptor = { __proto__: null, value };
  Reflect.defineProperty(object, key, descriptor);
}

/** Lets a function be part of a schema as `rule`. One that already carries a rule keeps the first. */
export function carry<F extends AnyFunction>(fn: F, rule: Rule): F {
  defineHidden(fn, RULE, rule);
  return fn;
}

/** The rule behind a check, a facade's `F.word` or a `not`. */
export function ruleOf(source: unknown): Rule | undefined {
  if (typeof source !== 'function') return undefined;
  return attempt(() => Object.getOwnPropertyDescriptor(source, RULE))?.value as Rule | undefined; // `carry` put it there
}
