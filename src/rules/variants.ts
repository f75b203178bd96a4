import { noPredicate } from '../support/own-functions.js';
import type { Call } from './behaviour.js';
import { carry } from './carrier.js';
import { CheckError } from './check-error.js';
import { explain, findIssues } from './issues.js';
import { notRule } from './logic.js';
import { withCallParameters, withCurriedParameters } from './parameters.js';
import type { Rule } from './rule.js';
import { createRun, type StandardOptions } from './run.js';
import type { Issue } from './types/issue.js';
import { arityOf, needsCurry } from './word.js';

/** A function that takes a value and then parameters: a test, or an assertion. */
export type Variant = (value: unknown, ...params: unknown[]) => unknown;

/** What is generated for every word and every check. */
export interface Variants {
  readonly not: Call;
  readonly assert: Variant & { readonly not: Variant };
  readonly curry: (...params: unknown[]) => UntypedCheck;
}

/** A check as the engine makes it. The public types add what only the compiler knows. */
export interface UntypedCheck extends Call, Variants {
  readonly issues: (value: unknown, ...params: unknown[]) => Issue[];
}

/** The rule as a user calls it. Here a value that a limit left undecided fails. */
export function callOf(rule: Rule): Call {
  if (rule.kind === 'word') return rule.call;
  const { test } = rule;
  return (value) => test(value) === true;
}

function ruleOfCall(rule: Rule, value: unknown, params: unknown[]): Rule {
  return rule.kind === 'word' ? withCallParameters(rule, params, value) : rule;
}

export function createVariants(rule: Rule, call: Call): Variants {
  const assert: Variant = (value, ...params) => {
    if (call(value, ...params)) return value;
    throw new CheckError(explain(ruleOfCall(rule, value, params), value));
  };
  const assertNot: Variant = (value, ...params) => {
    if (!call(value, ...params)) return value;
    throw new CheckError(explain(notRule(ruleOfCall(rule, value, params)), value));
  };
  return {
    not: carry<Call>((...args) => !call(...args), notRule(rule)),
    assert: Object.assign(noPredicate(assert), { not: noPredicate(assertNot) }),
    curry: noPredicate((...params: unknown[]) =>
      createCheck(rule.kind === 'word' ? withCurriedParameters(rule, params) : rule),
    ),
  };
}

/** The check for a rule. `guard` must be a function of its own, because the variants become its properties. */
export function createCheck(rule: Rule, guard: Call = guardOf(rule)): UntypedCheck {
  const issues: UntypedCheck['issues'] = (value, ...params) =>
    guard(value, ...params) ? [] : explain(ruleOfCall(rule, value, params), value);
  const isIncomplete = arityOf(rule) > 0;
  const validate = (value: unknown, options?: StandardOptions): object => {
    if (isIncomplete) throw needsCurry(`"${rule.code}"`);
    const run = options?.libraryOptions && createRun(options);
    return (run ? rule.test(value, run) : guard(value)) ? { value } : { issues: findIssues(rule, value, run) };
  };
  return Object.assign(carry(guard, rule), createVariants(rule, guard), {
    issues: noPredicate(issues),
    '~standard': { version: 1, vendor: 'typekit', validate: noPredicate(validate) },
  });
}

function guardOf(rule: Rule): Call {
  const call = callOf(rule);
  return rule.kind === 'word' ? (...args) => call(...args) : call;
}
