import { cached, keepCurrent } from '../../registry/cache.js';
import { rulesOfChecks, type Rule } from '../../rules/rule.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { findFailures, nameOf, type Failure } from '../../schema/failures.js';
import { listFailures, withNestedIssues } from '../../schema/nested-issues.js';
import { expressionRule, shapeRule } from './rules.js';
import { typeOf } from './type-of.js';
import type { MatchOptions, MatchResult, Matching } from './types.js';

/** `user."id": expected number, got string` */
function formatError({ path, rule, value }: Failure): string {
  const place = path.map((key, index) => (index < path.length - 1 ? `${String(key)}.` : `"${String(key)}": `));
  const received = nameOf(value, typeOf);
  return place.join('') + (rule.message ?? `expected ${rule.expected}, got ${received}`);
}

/** `match` and `schema`. `isStrict` tells whether to stop at the first failure when the options do not. */
export function createMatching(vocabulary: Vocabulary, isStrict: () => boolean): Matching {
  const compile = cached(vocabulary.store, (expression) => expressionRule(vocabulary, expression));

  const toRule = (shape: unknown, options?: MatchOptions): Rule => shapeRule(shape, !!options?.deep, compile);

  const run = (rule: Rule, value: unknown, options?: MatchOptions): MatchResult => {
    if (rule.test(value)) return { valid: true, errors: [] };
    const failures = (options?.strict ?? isStrict()) ? findFailures(rule, value, 1) : listFailures(rule, value);
    return { valid: false, errors: failures.map(formatError) };
  };

  return {
    match: (value, shape, options) => run(toRule(shape, options), value, options),
    schema: (shape, options) => {
      const currentRule = keepCurrent(vocabulary.store, () => toRule(shape, options));
      const validate = (value: unknown): MatchResult => run(currentRule(), value, options);
      const rule: Rule = { test: (value) => currentRule().test(value), expected: 'object', cause: currentRule };
      rulesOfChecks.set(validate, withNestedIssues(rule));
      return validate;
    },
  };
}
