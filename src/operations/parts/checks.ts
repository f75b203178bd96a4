// The way between the checks that users hold and the rules behind them, which stay private.
import { badArgument } from '../../support/describe.js';
import { getOrAdd } from '../../support/get-or-add.js';
import { hasMethod } from '../../support/properties.js';
import { ruleOf } from '../../rules/carrier.js';
import type { Rule } from '../../rules/rule.js';
import type { AnyCheck } from '../../rules/types/check.js';
import { checkOf } from '../../schema/combinator.js';

const checks = /* @__PURE__ */ new WeakMap<Rule, unknown>();

/** Gives the same check for a rule each time, so that a walk can tell when it has come round. */
export function checkFor(rule: Rule): AnyCheck {
  return getOrAdd(checks, rule, checkOf) as AnyCheck; // what a check proves is known to the compiler alone
}

/** Gives the rule behind a check. `subject` names the check in the error for anything else. */
export function readCheck(subject: string, check: unknown): Rule {
  const rule = hasMethod(check, 'issues') && ruleOf(check);
  if (!rule) throw badArgument(subject, 'a check, such as schema(rule) gives', check);
  // A recursive schema then leads back to the very check that the walk began with.
  getOrAdd(checks, rule, () => check);
  return rule;
}
