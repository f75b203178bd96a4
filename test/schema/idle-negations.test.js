// A negation that was meant to test, and cannot beside the other rules' type, is refused when it is built.
import * as t from 'typekit';
import * as mini from 'typekit/mini';
import { expect, it, vi } from 'vitest';
import { errorOf, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const { allOf, curry, not, oneOf, schema, setOf } = t;

function expectIdle(build, advice = '') {
  const error = errorOf(build);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain('can never fail beside');
  expect(error.message).toContain(advice);
}

it('names the field, the negation and what to write', () => {
  expectRefusal(
    () => schema({ n: 'non-negative bigint | nil' }),
    'n: non-negative can never fail beside bigint, as it is for another type. For a bigint, write atLeast(0n)',
  );
});

it.each([
  ['bigint', 'non-negative', 0n, -5n],
  ['bigint', 'non-positive', 0n, 1n],
  ['bigint', '!zero', 1n, 0n],
  ['bigint', 'non-equal(7)', 1n, 7n],
  ['bigint', 'non-even', 1n, 2n],
  ['bigint', 'non-odd', 2n, -1n],
  ['bigint', 'non-atLeast(10)', 9n, 10n],
  ['bigint', 'non-greaterThan(10)', 10n, 11n],
  ['bigint', 'non-multipleOf(3)', 1n, 3n],
  [setOf('string'), 'non-minLength(2)', new Set('a'), new Set('ab')],
  ['array', 'non-maxSize(1)', [1, 2], [1]],
  ['file', 'non-maxLength(1)', new File(['ab'], 'a.txt'), new File(['a'], 'a.txt')],
])('gives advice that works (%#)', (rule, words, passing, failing) => {
  expectIdle(() => allOf(words, rule));
  const [, advised] = errorOf(() => allOf(rule, words)).message.split(', write ');
  expectVerdicts(allOf(rule, advised), [passing], [failing]);
});

it.each([
  ['bigint non-inRange(1, 9)', "write not('atLeast(1n) atMost(9n)')"],
  ['integerString non-negative', "write transform('integerString', Number, outputRule)"],
  ['integerString non-atLeast(1)', "write transform('integerString', Number, outputRule)"],
  ['integerString non-equal(0)', "write transform('integerString', Number, outputRule)"],
  ['numericString non-float', "write transform('numericString', Number, outputRule)"],
  ['bigint non-safeInteger', 'Leave it out'],
  ['number non-atLeast(1n)', 'Leave it out'],
  ['integer non-startsWith("0")', 'Leave it out'],
  ['number | null non-negative', 'beside null'],
])('refuses %s', (expression, advice) => expectIdle(() => schema(expression), advice));

it.each([
  [BigInt, not(t.isNegative)],
  ['bigint', not('negative | zero')],
  ['bigint', not(oneOf(0, 1))],
  ['bigint', 'non-null non-zero'],
  [t.optional('bigint'), t.message(t.annotate('non-negative', {}), 'Too low')],
  ['bigint', not(t.word('prime', Boolean, { type: 'number' }))],
  ['integer', not(/^0/)],
  ['non-string integer', 'non-minLength(1)'],
  [Date, 'non-lessThan(0)'],
])('refuses it in allOf (%#)', (...rules) => expectIdle(() => allOf(...rules)));

it('refuses it in mini, and points to the output rule after a transform', () => {
  expectIdle(() => mini.allOf(t.isBigInt, mini.not(t.isNegative)), 'write atLeast(0n)');
  expectIdle(() => allOf(t.transform('string', Number), 'non-negative'), 'transform(rule, fn, outputRule)');
});

it('shows no value that equal compares with', () => {
  expect(errorOf(() => allOf('bigint', not(curry(t.isEqual, 4711)))).message).not.toContain('4711');
  expect(errorOf(() => allOf('bigint', curry(t.isEqual, 4711))).message).not.toContain('4711');
});

it.each([
  [['string non-null non-array non-number non-integer non-nan non-equal(null)'], 'a'],
  [['object non-array'], {}],
  [['number non-negative non-empty non-numericString'], 1],
  [['bigint non-number non-nan non-infinite non-float non-lessThan(0n)'], 1n],
  [['integerString non-float non-startsWith("-")'], '1'],
  [['non-negative non-minLength(1)'], true],
  [['string | number', 'non-negative'], 'a'],
  [[allOf('string | number', 'non-negative'), 'string'], 'a'],
  [['string', not('array minLength(1)')], 'a'],
  [['string', not(oneOf(0, null))], 'a'],
  [['string', not(t.word('port', (value) => value === 80, { type: 'number' }))], 'a'],
])('takes a negation that can fail, or that does no harm (%#)', (rules, value) => {
  expect(allOf(...rules)(value)).toBe(true);
});

it('builds no lazy rule', () => {
  const build = vi.fn(() => 'negative');
  allOf('bigint', not(t.lazy(build)), t.lazy(build));
  expect(build).not.toHaveBeenCalled();
});

it('leaves the facades and the registry to answer true', () => {
  const expression = 'bigint non-atLeast(10)';
  expect([
    t.isit(expression, 50n),
    t.registry.compile(expression)(50n),
    t.isx.match({ n: 50n }, { n: expression }).valid,
    t.typeFilter(50n, { [expression]: () => true, other: () => false }),
  ]).toEqual([true, true, true, true]);
});
