import { DEFAULTS, rejectAll, type Test, type Verdict } from './behaviour.js';
import type { AllRule, AnyRule, NotRule, Rule } from './rule.js';

/** Joins tests in a balanced tree: calls are quicker than a loop, and the stack stays small for any number. */
function join(tests: readonly Test[], pair: (first: Test, second: Test) => Test): Test {
  if (tests.length < 2) return tests[0] ?? rejectAll;
  const middle = Math.floor(tests.length / 2);
  return pair(join(tests.slice(0, middle), pair), join(tests.slice(middle), pair));
}

/** Passes what every test passes, and stops at the first that does not. An empty list passes nothing. */
export function everyTest(tests: readonly Test[]): Test {
  return join(tests, (first, second) => (value, run) => first(value, run) && second(value, run));
}

/** Passes what some test passes, and stops there. If none does and one is undecided, so is the result. */
export function someTest(tests: readonly Test[]): Test {
  return join(tests, (first, second) => (value, run) => {
    const one = first(value, run);
    if (one) return true;
    const other = second(value, run);
    return other === false ? one : other;
  });
}

const testsOf = (rules: readonly Rule[]): Test[] => rules.map((rule) => rule.test);

export function allRule(members: readonly Rule[], separator: string, inTestOrder: readonly Rule[] = members): AllRule {
  const expected = members.map((member) => member.expected).join(separator);
  const test = everyTest(testsOf(inTestOrder));
  const cause: AllRule['cause'] = (value, run) => members.find((member) => !member.test(value, run));
  return { kind: 'all', ...DEFAULTS, members, inTestOrder, test, cause, expected, code: 'allOf' };
}

export function either(alternatives: readonly string[]): string {
  return [...new Set(alternatives)].join(' | ');
}

export const noTagging = (): undefined => undefined;

export function anyRule(members: readonly Rule[]): AnyRule {
  const expected = either(members.map((member) => member.expected));
  const test = someTest(testsOf(members));
  return { kind: 'any', ...DEFAULTS, members, tagging: noTagging, test, expected, code: 'anyOf' };
}

export function negate(verdict: Verdict): Verdict {
  return verdict === undefined ? verdict : !verdict;
}

export function notRule(inner: Rule, expected = `not ${inner.expected}`): NotRule {
  const { test } = inner;
  return {
    kind: 'not',
    ...DEFAULTS,
    inner,
    test: (value, run) => negate(test(value, run)),
    expected,
    code: inner.kind === 'word' || inner.kind === 'named' ? `non-${inner.name}` : 'not',
    params: inner.params,
  };
}
