// What `allOf`, `anyOf` and transforms give together.
import {
  allOf,
  anyOf,
  arrayOf,
  exact,
  fallback,
  lazy,
  mapOf,
  optional,
  recordOf,
  refine,
  schema,
  transform,
  withDefault,
} from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { outcome, problems, TEXT } from './helpers.js';

const REFUSE = { unknownKeys: 'refuse' };
const dropPassword = ({ name }) => ({ name });
const Account = transform({ name: 'string', password: 'string' }, dropPassword);
const account = { name: 'Ann', password: 'secret' };
const trim = (text) => text.trim();

describe('allOf', () => {
  it.each([
    allOf(Account, { password: 'minLength(3)' }),
    allOf(transform('string', trim), 'non-empty'),
    schema({ deep: arrayOf(allOf(optional(lazy(() => Account)), 'defined')) }),
  ])('refuses a transform before another member when it is built (%#)', (rule) => {
    expect(() => parser(rule)).toThrow(TypeError);
    expect(() => parser(rule)).toThrow('transform(rule, fn, outputRule)');
  });

  it('refuses at first use what a lazy rule kept from it', () => {
    const Late = parser(lazy(() => Rule));
    const Rule = allOf(Account, {});
    expect(() => Late.safeParse(1)).toThrow('transform(rule, fn, outputRule)');
  });

  it('refuses two transforms of one value', () => {
    const rule = allOf(
      { a: arrayOf(transform('string', trim)) },
      recordOf('string', arrayOf(transform('string', Number))),
    );
    expect(() => parser(rule)).toThrow('transform(transform(rule, first), second)');
  });

  it.each([
    [Account, { password: 'string' }, { name: 'Ann' }],
    [transform('object', (same) => same), { name: 'string' }, account],
    [transform({ name: 'string' }, ({ name }) => [name]), { password: 'string' }, ['Ann']],
    [{ password: transform('string', () => undefined) }, { password: 'string', name: 'string' }, { name: 'Ann' }],
  ])('lets a transform in a field give that field (%#)', (converting, other, expected) => {
    expect(outcome(allOf({ user: converting }, { user: other }), { user: account })).toStrictEqual({ user: expected });
    expect(outcome(allOf({ user: other }, { user: converting }), { user: account })).toStrictEqual({ user: expected });
  });

  it('tests its other members again where keys were dropped', () => {
    const input = { a: 1, b: 2 };
    expect(outcome(allOf('hasKey("b")', { a: 'number' }), input)).toEqual(problems('expected hasKey("b"), got object'));
    expect(outcome(allOf('hasKey("b")', { a: 'number' }), input, { unknownKeys: 'keep' })).toEqual(input);
    expect(outcome(allOf({ x: 'hasKey("b")' }, { x: { a: 'number' } }), { x: input }).problems).toHaveLength(1);
    const test = vi.fn(() => true);
    expect(outcome(allOf(test, { a: 'number' }), { a: 1 })).toEqual({ a: 1 });
    expect(test).toHaveBeenCalledOnce();
  });

  it('hands on a file whose fields it describes', () => {
    const Small = allOf('file', { size: 'atMost(2)' });
    const file = new File(['a'], 'a.txt');
    expect(outcome(Small, file)).toBe(file);
    expect(outcome(Small, file, { ...TEXT, ...REFUSE })).toBe(file);
    expect(outcome(Small, new File(['abc'], 'a.txt'))).toEqual(problems('size: expected atMost(2), got number'));
  });
});

describe('anyOf', () => {
  const Contact = anyOf({ email: 'string' }, { phone: 'string' });

  it.each([{}, REFUSE, TEXT])('keeps the keys of each object that passes (%o)', (options) => {
    expect(outcome(Contact, { email: 'e', phone: 'p' }, options)).toEqual({ email: 'e', phone: 'p' });
  });

  it('drops or refuses a key that only a failing alternative names', () => {
    expect(outcome(Contact, { email: 'e', phone: 1 })).toEqual({ email: 'e' });
    expect(outcome(Contact, { email: 'e', phone: 1 }, REFUSE)).toEqual(
      problems('expected { phone: no such key } | { phone: string }, got object'),
    );
  });

  it('gives no output, in an allOf, with a default that another member refuses', () => {
    const Both = allOf({ size: withDefault('number', 0) }, { size: optional('positive') });
    expect(outcome(Both, {})).toEqual(problems('size: expected positive, got number'));
  });

  it('keeps, in an allOf, the keys that an object names after a word has passed', () => {
    const Both = allOf({ id: 'number' }, anyOf('plainObject', { name: 'string' }));
    expect(outcome(Both, { id: 1, name: 'Ann', admin: true })).toEqual({ id: 1, name: 'Ann' });
  });

  it('adds no default, nothing further down, and nothing to a converted output', () => {
    const later = { a: { y: 'number' }, b: 'number', c: withDefault('number', 3) };
    const input = { a: { x: 1, y: 2 }, b: 2, c: undefined };
    expect(outcome(anyOf({ a: { x: 'number' } }, later), input)).toStrictEqual({ a: { x: 1 }, b: 2 });
    expect(outcome(anyOf(Account, { password: 'string' }), account)).toEqual({ name: 'Ann' });
    expect(outcome(anyOf(z.object({ name: z.string() }), { password: 'string' }, {}), account)).toEqual({
      name: 'Ann',
    });
    const hidden = { password: transform('string', () => undefined) };
    expect(outcome(anyOf(hidden, { password: 'string' }), account)).toStrictEqual({});
  });

  it('parses an object once, however many unions lead to it', () => {
    const leaf = vi.fn(() => false);
    let [rule, input] = [schema({ end: leaf }), { end: 1 }];
    for (let level = 0; level < 40; level++) {
      [rule, input] = [anyOf({ x: rule, a: 'string' }, { x: rule, b: 'string' }), { x: input, a: '' }];
    }
    for (const options of [{}, TEXT]) expect(parser(rule, options).safeParse(input).success).toBe(false);
    expect(rule(input)).toBe(false);
    expect(rule.issues(input)).not.toEqual([]);
    expect(leaf.mock.calls.length).toBeLessThan(2000);
  });
});

it('refuses keys that become one', () => {
  const lower = transform('string', (key) => key.toLowerCase());
  const clash = problems('a: this key and an earlier one are the same once they are parsed');
  expect(outcome(recordOf(lower, 'number'), { A: 1, a: 2 })).toEqual(clash);
  expect(outcome(mapOf(lower, 'number'), new Map(Object.entries({ A: 1, a: 2 })))).toEqual(clash);
  expect(outcome(mapOf('integer', 'string'), new Map(Object.entries({ 1: '', '01': '' })), TEXT).problems).toHaveLength(
    1,
  );
});

describe('an output rule', () => {
  const Json = transform('jsonString', JSON.parse, { x: withDefault('integer', 1) });

  it("parses, with the parser's options", () => {
    expect(outcome(Json, '{"admin":true}')).toEqual({ x: 1 });
    expect(outcome(Json, '{"admin":true}', REFUSE)).toEqual(problems('admin: expected no such key, got boolean'));
    const Ids = schema({ id: transform('string', (text) => text.split(','), arrayOf('integer')) });
    expect(outcome(Ids, new URLSearchParams('id=1,2'), TEXT)).toEqual({ id: [1, 2] });
  });

  it('only checks an instance', () => {
    class Point {
      x = 1;
      y = 2;
    }
    const point = new Point();
    expect(
      outcome(
        transform('string', () => [point], arrayOf({ x: 'number' })),
        '',
      )[0],
    ).toBe(point);
    expect(
      outcome(
        transform('string', () => point, exact({ x: 'number' })),
        '',
      ).problems,
    ).toHaveLength(1);
  });
});

it('gives a refinement its defaults, as a check and in a default', () => {
  const Range = refine({ min: withDefault('integer', 0), max: withDefault('integer', 9) }, (r) => r.min <= r.max);
  expect([Range({}), Range({ min: 10 })]).toEqual([true, false]);
  expect(outcome(schema({ r: withDefault(Range, {}) }), {})).toEqual({ r: { min: 0, max: 9 } });
});

it('gives a fallback where its rule fails, after reading text', () => {
  const Page = schema({ page: fallback('positive integer', 1), tags: fallback(arrayOf('string'), []) });
  expect(outcome(Page, { page: 'x', tags: [1] })).toEqual({ page: 1, tags: [] });
  expect(outcome(Page, { page: '7', tags: 'a' }, TEXT)).toEqual({ page: 7, tags: ['a'] });
  expect(outcome(Page, {}).tags).not.toBe(outcome(Page, {}).tags);
});
