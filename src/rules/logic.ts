import { DEFAULTS, rejectAll, type Test, type Verdict } from './behaviour.js';
import { formatList } from './format.js';
import type { AllRule, UnionRule, NotRule, Rule } from './rule.js';

/** Joins tests in a balanced tree: calls are quicker than a loop, and the stack stays small for any number. */
function join(tests: readonly Test[], pair: (first: Test, second: Test) => Test): Test {
  if (tests.length < 2) return tests.at(0) ?? rejectAll;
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

const anyListsValues = (rules: readonly Rule[]): boolean => rules.some((rule) => rule.listsValues);

export function allRule(members: readonly Rule[], separator: string, inTestOrder: readonly Rule[] = members): AllRule {
  const expected = members.map((member) => member.expected).join(separator);
  const test = everyTest(testsOf(inTestOrder));
  const cause: AllRule['cause'] = (value, run) => members.find((member) => !member.test(value, run));
  const listsValues = anyListsValues(members);
  return { kind: 'all', ...DEFAULTS, members, inTestOrder, test, cause, expected, listsValues, code: 'allOf' };
}

export function either(alternatives: readonly string[]): string {
  return formatList([...new Set(alternatives)], String, ' | ');
}

export const noTagging = (): undefined => undefined;

export function anyRule(members: readonly Rule[]): UnionRule {
  const expected = either(members.map((member) => member.expected));
  const test = someTest(testsOf(members));
  const listsValues = anyListsValues(members);
  return { kind: 'any', ...DEFAULTS, members, tagging: noTagging, test, expected, listsValues, code: 'anyOf' };
}

export function negate(verdict: Verdict): Verdict {
  return verdict === undefined ? verdict : !verdict;
}

export function notRule(inner: Rule, expected?: string): NotRule {
  const { test, listsValues } = inner;
  return {
    kind: 'not',
    ...DEFAULTS,
    inner,
    test: (value, run) => negate(test(value, run)),
    expected: expected ?? (listsValues ? 'another value' : `not ${inner.expected}`),
    code: inner.kind === 'word' || inner.kind === 'named' ? `non-${inner.name}` : 'not',
    params: inner.params,
    shownParams: listsValues ? [] : inner.shownParams,
  };
}
