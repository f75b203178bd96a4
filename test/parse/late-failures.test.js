import { allOf, anyOf, arrayOf, decode, lazy, optional, refine, refineAsync, transform } from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { WAYS } from './every-way.js';
import { TEXT } from './helpers.js';

const json = decode('string', JSON.parse);
const B = { b: 'string' };
const LATE = [
  { b: json },
  refine({ b: transform('string', String) }, () => false),
  { b: refineAsync('string', async () => false) },
  { b: lazy(() => json) },
];

describe.each(WAYS)('the base of a union whose alternative fails late, %s', (_way, parse) => {
  it.each(LATE)('runs each transform and async test once: %#', async (late) => {
    for (const options of [{}, { unknownKeys: 'refuse' }, { unknownKeys: 'keep' }, TEXT]) {
      const [convert, test] = [vi.fn(Number), vi.fn(async () => true)];
      const base = { a: transform('string', convert), c: refineAsync('string', test) };
      const input = { a: '1', b: '{', c: 'c' };
      expect(await parse(allOf(base, anyOf(late, B)), input, options)).toEqual({ ...input, a: 1 });
      expect([convert.mock.calls.length, test.mock.calls.length]).toEqual([1, 1]);
    }
  });

  it('runs them once if every alternative fails', async () => {
    const convert = vi.fn(Number);
    const Failing = allOf({ a: transform('string', convert) }, anyOf(LATE[0], LATE[1]));
    expect(await parse(Failing, { a: '1', b: '{' })).toHaveProperty('problems');
    expect(convert).toHaveBeenCalledOnce();
  });

  it('runs them once in a nested object, and beside a second union', async () => {
    const convert = vi.fn(Number);
    const base = { a: transform('string', convert) };
    const Nested = allOf({ in: base }, anyOf({ in: { b: json } }, { in: B }));
    expect(await parse(Nested, { in: { a: '1', b: '{' } })).toEqual({ in: { a: 1, b: '{' } });
    const Two = allOf(base, anyOf({ b: json }, B), anyOf({ c: json }, { c: 'string' }));
    expect(await parse(Two, { a: '2', b: '{', c: '{' })).toEqual({ a: 2, b: '{', c: '{' });
    expect(convert.mock.calls).toEqual([['1'], ['2']]);
  });

  it('still runs them for each key and each object, however equal the values', async () => {
    let count = 0;
    const next = transform('string', () => ++count);
    const Rows = arrayOf(allOf({ a: next, c: next }, anyOf({ b: json }, B)));
    const row = () => ({ a: '', c: '', b: '{' });
    expect(await parse(Rows, [row(), row()])).toEqual([
      { a: 1, c: 2, b: '{' },
      { a: 3, c: 4, b: '{' },
    ]);
  });

  it('runs them once at each level of recursive data', async () => {
    const convert = vi.fn(Number);
    const Chain = allOf({ a: transform('string', convert), next: optional(lazy(() => Chain)) }, anyOf({ b: json }, B));
    const chain = (depth, a) => (depth > 0 ? { a, b: '{', next: chain(depth - 1, a) } : { a, b: '{' });
    expect(await parse(Chain, chain(29, '1'))).toEqual(chain(29, 1));
    expect(convert).toHaveBeenCalledTimes(30);
  });
});

it('remembers nothing from one parse to the next, cold or hot', () => {
  const convert = vi.fn(Number);
  const { parse } = parser(allOf({ a: transform('string', convert) }, anyOf({ b: json }, B)));
  const input = { a: '1', b: '{' };
  for (let round = 0; round < 3000; round++) parse(input);
  expect(convert).toHaveBeenCalledTimes(3000);
});
