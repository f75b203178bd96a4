import { isPrimitive } from '../predicates/primitive/primitive.js';
import { badArgument, requireString } from '../predicates/support/describe.js';
import { formatLiteral } from '../rules/format.js';
import { everyTest, negate, type Rule } from '../rules/rule.js';
import type { Compile } from './compile.js';

export function requireSome(combinator: string, sources: unknown[]): void {
  if (sources.length === 0) throw new TypeError(`${combinator} needs at least one argument`);
}

/** Accepts one more value. Any other is the inner rule's to explain. */
function orValue(extra: null | undefined, rule: Rule): Rule {
  const { test } = rule;
  return {
    test: (value) => value === extra || test(value),
    expected: `${rule.expected} | ${extra}`,
    cause: () => rule,
  };
}

export function optionalRule(compile: Compile, source: unknown): Rule {
  return orValue(undefined, compile(source));
}

export function nullableRule(compile: Compile, source: unknown): Rule {
  return orValue(null, compile(source));
}

export function oneOfRule(_: Compile, ...literals: unknown[]): Rule {
  requireSome('oneOf', literals);
  for (const literal of literals) {
    if (!isPrimitive(literal)) throw badArgument('Each argument of oneOf', 'a primitive', literal);
  }
  const test = (value: unknown): boolean => {
    // For a short list this loop is quicker than a call of `includes`, which is needed only for NaN.
    for (let index = 0; index < literals.length; index++) {
      if (literals[index] === value) return true;
    }
    return value !== value && literals.includes(value);
  };
  return { test, expected: literals.map(formatLiteral).join(' | ') };
}

export function allOfRule(compile: Compile, ...sources: unknown[]): Rule {
  requireSome('allOf', sources);
  const rules = sources.map((source, index) => compile(source, index));
  return {
    test: everyTest(rules.map((rule) => rule.test)),
    expected: rules.map((rule) => rule.expected).join(' & '),
    cause: (value) => rules.find((rule) => !rule.test(value)),
  };
}

export function notRule(compile: Compile, source: unknown): Rule {
  return negate(compile(source));
}

export function messageRule(compile: Compile, source: unknown, message: unknown): Rule {
  const { test, expected } = compile(source);
  requireString('The message', message);
  return { test, expected, message };
}
