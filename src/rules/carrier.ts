import { defineHidden, readHidden } from '../support/hidden.js';
import type { AnyFunction } from '../support/types/values.js';
import type { Rule } from './rule.js';

/** A second copy of the package knows this key too. Its number must change whenever the nodes or `Run` do. */
const RULE = /* @__PURE__ */ Symbol.for('typekit.rule.3');

/** Lets a function be part of a schema as `rule`. One that already carries a rule keeps the first. */
export function carry<F extends AnyFunction>(fn: F, rule: Rule): F {
  defineHidden(fn, RULE, rule);
  return fn;
}

/** The rule behind a check, a facade's `F.word` or a `not`. */
export function ruleOf(source: unknown): Rule | undefined {
  return readHidden(source, RULE) as Rule | undefined; // `carry` put it there
}
