import { allOf, anyOf, arrayOf, review, reviewAsync, schema, transform, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { expect, it, vi } from 'vitest';
import { outcome, problems, TEXT } from '../parse/helpers.js';
import { expectRefusal } from '../support/verdicts.js';

const findWeaknesses = (text) => [text.length < 8 && 'Too short', !/\d/.test(text) && 'Needs a digit'];
const Password = review('string', findWeaknesses);
const findRepeats = (lines) =>
  lines.map(
    ({ sku }, index) =>
      lines.findIndex((line) => line.sku === sku) < index && { path: [index, 'sku'], message: 'Twice' },
  );

it('gives an issue for each item, in a check, a parser and generated code', () => {
  const Rule = schema({ password: Password, lines: review(arrayOf({ sku: 'string' }), findRepeats) });
  const value = { password: 'abc', lines: ['a', 'b', 'a'].map((sku) => ({ sku })) };
  for (const standard of [Rule, compile(Rule), parser(Rule), compile(parser(Rule)), parser(Rule, TEXT)]) {
    const { issues } = standard['~standard'].validate(value);
    expect(issues.map(({ path, code, message, custom }) => [path.join('.'), code, message, custom])).toEqual([
      ['password', 'refine', 'Too short', true],
      ['password', 'refine', 'Needs a digit', true],
      ['lines.2.sku', 'refine', 'Twice', true],
    ]);
    expect(standard['~standard'].validate({ password: 'abcdefg1', lines: [] }).issues).toBeUndefined();
  }
});

it('skips every falsy item, and takes one key as a path', () => {
  expect(review('nil', () => [false, 0, '', null, undefined, NaN, 0n])(null)).toBe(true);
  expect(
    outcome(
      review({}, () => [{ message: 'A', path: 'a' }, { message: 'B' }]),
      {},
    ),
  ).toEqual(problems('a: A', 'B'));
});

it('gets the parsed value, once in a parser, and never one that failed', () => {
  const find = vi.fn(() => ['No']);
  const Rule = review({ n: transform('string', Number), m: withDefault('number', 1) }, find);
  expect([outcome(Rule, { n: '2' }), outcome(anyOf(Rule, 'null'), { n: 2 }).problems.length]).toEqual([
    problems('No'),
    1,
  ]);
  expect(find.mock.calls).toEqual([[{ n: 2, m: 1 }]]);
  expect([Rule({ n: '2' }), find.mock.lastCall]).toEqual([false, [{ n: 2, m: 1 }]]);
});

it('runs as soon as the fields that it needs have passed', () => {
  const Rule = review({ password: 'string', age: 'integer' }, ({ password }) => findWeaknesses(password), {
    needs: ['password'],
  });
  const lines = ['age: expected integer, got undefined', 'Too short', 'Needs a digit'];
  expect(Rule.issues({ password: '' }).map((issue) => issue.message)).toEqual(lines);
  expect(outcome(allOf(Rule, { n: withDefault('number', 1) }), { password: '' })).toEqual(problems(...lines));
});

it('stops at the limit on issues', () => {
  const Rule = review('nil', () => Array(100_000).fill('No'));
  for (const issues of [Rule.issues(null), parser(Rule).safeParse(null).issues]) {
    expect([issues.length, issues.at(-1).code]).toEqual([101, 'tooManyIssues']);
  }
});

it('waits for reviewAsync, in a parser alone', async () => {
  const Rule = schema({ password: reviewAsync('string', async (text) => findWeaknesses(text)), age: 'integer' });
  const { issues } = await parser(Rule).safeParseAsync({ password: '' });
  expect(issues.map((issue) => issue.message)).toEqual([
    'Too short',
    'Needs a digit',
    'expected integer, got undefined',
  ]);
  expect(() => Rule({})).toThrow('parseAsync');
  await expect(parser(reviewAsync('nil', async () => true)).parseAsync(null)).rejects.toThrow('must be an array');
});

it.each([
  [() => review('nil', () => true)(null), "The result of a review's function must be an array, got boolean"],
  [() => review('nil', () => 'No')(null), "The result of a review's function must be an array, got string"],
  [
    () => review('nil', () => [true])(null),
    "Each item of a review's list must be a message, or an object with one, got boolean",
  ],
  [
    () => review('nil', () => [{ path: 'a' }])(null),
    "Each item of a review's list must be a message, or an object with one, got object",
  ],
  [
    () => review('nil', () => [{ message: '', path: {} }])(null),
    '"path" must be a key or an array of keys, got object',
  ],
  [
    () => review('nil', () => Promise.reject(new Error()))(null),
    "A review's function returned a promise: use reviewAsync",
  ],
  [() => review('nil', async () => []), "A review's function must not be async: use reviewAsync"],
  [() => review('nil', ['No']), 'The second argument of review must be a function, got array'],
  [() => review({}, Array, { message: 'No' }), 'review has no option "message": give each item of the list its own'],
  [() => review({}, Array, { needs: ['a'] }), 'review: the schema has no field "a"'],
])('refuses a mistake in the program (%#)', (call, text) => expectRefusal(call, text));
