import { describe } from '../predicates/support/describe.js';
import { CheckError } from './check-error.js';
import { formatLiteral } from './format.js';
import { explain } from './issues.js';
import { negate, rulesOfChecks, rulesOfForms, type Rule, type Test } from './rule.js';
import type { Issue } from './types/issue.js';

export type Form = (value: unknown, ...params: unknown[]) => unknown;

/** The forms that are generated for every word and every check. */
export interface Variants {
  readonly not: Test;
  readonly assert: Form & { readonly not: Form };
  readonly curry: (...params: unknown[]) => UntypedCheck;
}

/** A check as the engine makes it. The public types add what only the compiler knows. */
export interface UntypedCheck extends Test, Variants {
  readonly issues: (value: unknown, ...params: unknown[]) => Issue[];
}

/** Fixes a rule's parameters, and adds their labels to its name. */
export function bindRule(rule: Rule, params: unknown[], labels: string[] = params.map(formatLiteral)): Rule {
  const { test, expected } = rule;
  const bound = (value: unknown): boolean => test(value, ...params);
  return labels.length
    ? { test: bound, expected: `${expected}(${labels.join(', ')})` }
    : { ...rule, test: bound, parameters: undefined };
}

/** The parameters of a direct call are data, as the value is, so those that could be secrets show only their type. */
function explainCall(rule: Rule, value: unknown, params: unknown[]): Issue[] {
  const labels = params
    .slice(0, rule.parameters ?? 0)
    .map((param) => (param === value || /^(string|array)$/.test(describe(param)) ? describe : formatLiteral)(param));
  return explain(bindRule(rule, params, labels), value);
}

function createAssertion(rule: Rule): Form {
  const { test } = rule;
  return (value, ...params) => {
    if (test(value, ...params)) return value;
    throw new CheckError(explainCall(rule, value, params));
  };
}

export function createVariants(rule: Rule): Variants {
  const negated = negate(rule);
  rulesOfForms.set(negated.test, negated);
  return {
    not: negated.test,
    assert: Object.assign(createAssertion(rule), { not: createAssertion(negated) }),
    curry: (...params) => {
      // Wrong parameters throw now, and not when the first value arrives.
      if (rule.isPure) rule.test(undefined, ...params);
      return createCheck(bindRule(rule, params));
    },
  };
}

export function createCheck(rule: Rule): UntypedCheck {
  const { test } = rule;
  const guard: Test = (...args) => test(...args);
  const issues: UntypedCheck['issues'] = (value, ...params) =>
    test(value, ...params) ? [] : explainCall(rule, value, params);
  const validate = (value: unknown): object => (test(value) ? { value } : { issues: explain(rule, value) });
  rulesOfChecks.set(guard, rule);
  return Object.assign(guard, createVariants(rule), {
    issues,
    '~standard': { version: 1, vendor: 'typekit', validate },
  });
}
