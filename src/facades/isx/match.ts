import { describe, quoteName, safeName } from '../../support/describe.js';
import { readField } from '../../support/field.js';
import { hasProperties } from '../../support/properties.js';
import { cached, keepCurrent } from '../../registry/cache.js';
import type { Vocabulary } from '../../registry/vocabulary.js';
import { carry } from '../../rules/carrier.js';
import { receivedOf } from '../../rules/issues.js';
import { opaqueRule } from '../../rules/opaque.js';
import { joinKeys } from '../../rules/path.js';
import type { Rule } from '../../rules/rule.js';
import { findFailures, type Failure } from '../../schema/issues/failures.js';
import { listFailures, wordFailure, wordFailures } from '../../schema/issues/nested-issues.js';
import { expressionRule, shapeRule } from './rules.js';
import { typeOf } from './type-of.js';
import type { MatchOptions, MatchResult, Matching } from './types.js';

const DEFECTS = ['Infinity', '-Infinity', 'Invalid Date', 'a revoked Proxy'];

/** The value's type name, unless that would hide why a word failed. A type name as a rule has the code `predicate`. */
function nameOf(value: unknown, code: string): string {
  const description = describe(value);
  return code !== 'predicate' && DEFECTS.includes(description) ? description : typeOf(value);
}

/** `user."id": expected number, got string` */
function formatError(failure: Failure): string {
  const { path, value } = failure;
  const place = joinKeys(path, (key, index) =>
    index < path.length - 1 ? `${safeName(String(key))}.` : `${quoteName(String(key))}: `,
  );
  return (
    place +
    wordFailure(
      failure,
      receivedOf(value, (piece) => nameOf(piece, failure.rule.code)),
    ).message
  );
}

function optionOf(options: MatchOptions | undefined, name: keyof MatchOptions): unknown {
  return hasProperties(options) ? readField(options, name) : undefined;
}

/** `match` and `schema`. `isStrict` tells whether to stop at the first failure when the options do not. */
export function createMatching(vocabulary: Vocabulary, isStrict: () => boolean): Matching {
  const compile = cached(vocabulary.store, (expression) => expressionRule(vocabulary, expression));

  const toRule = (shape: unknown, options?: MatchOptions): Rule =>
    shapeRule(shape, !!optionOf(options, 'deep'), compile);

  const match = (rule: Rule, value: unknown, options?: MatchOptions): MatchResult => {
    if (rule.test(value)) return { valid: true, errors: [] };
    const stopsAtFirst = optionOf(options, 'strict') ?? isStrict();
    const failures = stopsAtFirst ? findFailures(rule, value, 1) : listFailures(rule, value);
    return { valid: false, errors: failures.map(formatError) };
  };

  return {
    match: (value, shape, options) => match(toRule(shape, options), value, options),
    schema: (shape, options) => {
      const currentRule = keepCurrent(vocabulary.store, () => toRule(shape, options));
      const opaque = opaqueRule((value, run) => currentRule().test(value, run), 'object');
      const rule = { ...opaque, cause: currentRule, findIssues: wordFailures };
      return carry((value: unknown): MatchResult => match(currentRule(), value, options), rule);
    },
  };
}
