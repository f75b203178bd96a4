import { inspect } from 'node:util';
import { allOf, lazy } from 'typekit';
import { expect, it } from 'vitest';
import { generatedSchemas } from '../support/generated-schemas.js';
import { createEvaluator } from '../support/naive-evaluator.js';
import { holdsFor } from '../support/properties.js';
import { localSamples } from '../support/realms.js';
import { errorOf } from '../support/verdicts.js';

const isRecursiveUnion = (description) => /"any".*"self"/.test(JSON.stringify(description));

it('gives the verdicts and the issue paths of a naive evaluator', () => {
  const seen = { passed: 0, failed: 0, failedDeepDown: 0, recursiveUnions: 0 };
  const agrees = ({ description, check, values }) => {
    const naive = createEvaluator(description);
    if (isRecursiveUnion(description)) seen.recursiveUnions++;
    for (const value of values()) {
      const paths = check.issues(value).map((issue) => issue.path);
      const isRight = naive.passes(value)
        ? check(value) && paths.length === 0
        : !check(value) && naive.isReport(value, paths);
      if (!isRight) expect.fail(inspect({ value, verdict: check(value), paths }, { depth: null }));
      seen[paths.length === 0 ? 'passed' : 'failed']++;
      if (paths.some((path) => path.length > 2)) seen.failedDeepDown++;
    }
  };
  holdsFor([generatedSchemas()], agrees, 1500);
  expect(Math.min(seen.passed, seen.failed)).toBeGreaterThan(4000);
  expect(Math.min(seen.failedDeepDown, seen.recursiveUnions)).toBeGreaterThan(200);
});

it('gives one verdict from the guard, not, issues, assert and Standard Schema, on any value', () => {
  const strays = localSamples.map(({ value }) => value);
  const agrees = ({ check, values }) => {
    for (const value of values(6)) {
      const verdict = check(value);
      const issues = check.issues(value);
      expect([check.not(value), issues.length > 0]).toEqual([!verdict, !verdict]);
      const standard = check['~standard'].validate(value).issues;
      const withoutMessage = (issue) => ({ ...issue, message: '' });
      expect(standard?.map(withoutMessage)).toEqual(verdict ? undefined : issues.map(withoutMessage));
      expect(issues.filter(({ message }, index) => !message.endsWith(standard[index].message))).toEqual([]);
      const params = issues.map((issue) => issue.params);
      expect(JSON.parse(JSON.stringify(params))).toEqual(params);
      if (verdict) expect(Object.is(check.assert(value), value)).toBe(true);
      else expect(errorOf(() => check.assert(value)).issues).toEqual(issues);
    }
  };
  holdsFor([generatedSchemas({ strays, without: ['refine', 'review'] })], agrees, 300);
});

/** A negation that can never fail is refused too, though values pass it. Behind `lazy` it is not seen. */
function allOfDespiteIdleNegation(one, other) {
  try {
    return allOf(one.check, other.check);
  } catch (error) {
    expect(error.message).toContain('can never fail beside');
    return allOf(
      lazy(() => one.check),
      lazy(() => other.check),
    );
  }
}

it('refuses in allOf no two schemas that a naive evaluator finds a common value for', () => {
  let shared = 0;
  const agrees = (one, other) => {
    const passesBoth = (value) => [one, other].every(({ description }) => createEvaluator(description).passes(value));
    for (const value of [...one.values(), ...other.values()].filter(passesBoth)) {
      expect(allOfDespiteIdleNegation(one, other)(value)).toBe(true);
      shared++;
    }
  };
  holdsFor([generatedSchemas(), generatedSchemas()], agrees, 1000);
  expect(shared).toBeGreaterThan(500);
});
