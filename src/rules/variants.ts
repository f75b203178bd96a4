import { isArray } from '../predicates/collection/array.js';
import { describe } from '../support/describe.js';
import type { Call } from './behaviour.js';
import { carry } from './carrier.js';
import { CheckError } from './check-error.js';
import { formatLiteral } from './format.js';
import { explain } from './issues.js';
import { notRule } from './logic.js';
import type { Rule } from './rule.js';
import type { Issue } from './types/issue.js';
import { arityOf, needsCurry, withCheckedParameters, withParameters } from './word.js';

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

function mayBeSecret(param: unknown, value: unknown): boolean {
  return param === value || typeof param === 'string' || isArray(param);
}

/** The rule of a direct call. Its parameters are data, as the value is, so one that may be secret shows only its type. */
function ruleOfCall(rule: Rule, value: unknown, params: unknown[]): Rule {
  if (rule.kind !== 'word') return rule;
  const labelOf = (param: unknown): string => (mayBeSecret(param, value) ? describe(param) : formatLiteral(param));
  return withParameters(rule, params, params.slice(0, rule.arity).map(labelOf));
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
    assert: Object.assign(assert, { not: assertNot }),
    curry: (...params) => createCheck(rule.kind === 'word' ? withCheckedParameters(rule, params) : rule),
  };
}

/** The check for a rule. `guard` must be a function of its own, because the variants become its properties. */
export function createCheck(rule: Rule, guard: Call = guardOf(rule)): UntypedCheck {
  const issues: UntypedCheck['issues'] = (value, ...params) =>
    guard(value, ...params) ? [] : explain(ruleOfCall(rule, value, params), value);
  const isIncomplete = arityOf(rule) > 0;
  const validate = (value: unknown): object => {
    if (isIncomplete) throw needsCurry(`"${rule.code}"`);
    return guard(value) ? { value } : { issues: explain(rule, value) };
  };
  return Object.assign(carry(guard, rule), createVariants(rule, guard), {
    issues,
    '~standard': { version: 1, vendor: 'typekit', validate },
  });
}

function guardOf(rule: Rule): Call {
  const call = callOf(rule);
  return rule.kind === 'word' ? (...args) => call(...args) : call;
}
