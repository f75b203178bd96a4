// What `allOf`, `anyOf` and transforms give together.
import {
  allOf,
  anyOf,
  arrayOf,
  exact,
  fallback,
  lazy,
  mapOf,
  message,
  nullable,
  optional,
  setOf,
  tupleOf,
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
const lower = transform('string', (text) => text.toLowerCase());

describe('allOf', () => {
  it('lets a transform in a field give that field, also where it gives nothing', () => {
    const [hiding, plain] = [
      { password: transform('string', () => undefined) },
      { password: 'string', name: 'string' },
    ];
    expect(outcome(allOf(hiding, plain), account)).toStrictEqual({ name: 'Ann' });
    expect(outcome(allOf({ user: plain }, { user: hiding }), { user: account })).toStrictEqual({
      user: { name: 'Ann' },
    });
  });

  it.each([
    ['arrays', [arrayOf({ a: 'number' }), arrayOf({ b: 'number' })], [{ a: 1, b: 2, c: 3 }], [{ a: 1, b: 2 }]],
    [
      'a tuple and an array',
      [tupleOf({ a: 'number' }), arrayOf({ b: 'number' })],
      [{ a: 1, b: 2, c: 3 }],
      [{ a: 1, b: 2 }],
    ],
    ['Sets', [setOf('string'), setOf(lower)], new Set(['A', 'a']), new Set(['a'])],
    ['Maps', [mapOf('string', lower), mapOf(lower, 'string')], new Map([['K', 'V']]), new Map([['k', 'v']])],
    ['a Set and its size', [{ size: 'atMost(1)' }, setOf(lower)], new Set(['A']), new Set(['a'])],
    ['a Set, its size and a test', [setOf({}), { size: 'odd' }, 'set'], new Set([{ a: 1 }]), new Set([{}])],
    ['an object and a record', [{ a: 'string' }, recordOf('string', lower)], { b: 'B', a: 'A' }, { a: 'a', b: 'b' }],
    ['optional objects', [optional({ a: 'number' }), nullable(optional({ b: 'number' }))], undefined, undefined],
    [
      'a default',
      [optional({ a: lower }), withDefault({ b: 'number' }, { a: 'A', b: 1 })],
      undefined,
      { a: 'a', b: 1 },
    ],
    [
      'a default behind nullable',
      [optional({ a: lower }), nullable(withDefault({}, { a: 'A' }))],
      undefined,
      { a: 'a' },
    ],
    [
      'lazy rules',
      [lazy(() => ({ a: lower })), lazy(() => ({ b: 'number' }))],
      { a: 'A', b: 1, c: 1 },
      { a: 'a', b: 1 },
    ],
  ])('merges %s', (_name, members, input, output) => {
    expect(outcome(allOf(...members), input)).toStrictEqual(output);
  });

  it.each([
    [[tupleOf(lower), tupleOf('string', 'string')], ['a'], 'expected array of length 2, got array'],
    [
      [exact({ a: lower }), { b: optional('number') }],
      { a: '', b: undefined },
      'b: expected no such key, got undefined',
    ],
    [
      [{ a: lower }, recordOf(/^x/, 'string')],
      { a: '' },
      'a: expected a string that matches /^x/ as a key, got string',
    ],
    [[recordOf('string', 'string'), { a: optional(lower) }], { a: undefined }, 'a: expected string, got undefined'],
    [[withDefault({ a: lower }, { a: '' }), { b: optional('number') }], undefined, 'expected object, got undefined'],
    [[withDefault({ a: lower }, { a: '' }), optional({ b: 'number' })], undefined, 'b: expected number, got undefined'],
  ])('asks all that each member asks (%#)', (members, input, problem) => {
    expect(outcome(allOf(...members), input)).toEqual(problems(problem));
  });

  it.each([
    allOf(arrayOf(lower), 'unique'),
    allOf('array unique', arrayOf(lower)),
    allOf(message('unique', 'twice'), optional(arrayOf(lower))),
    allOf('unique', anyOf(transform('string', Array.from), arrayOf(lower))),
    allOf(fallback(arrayOf('number'), []), 'non-empty'),
    allOf(z.array(z.string().toLowerCase()), 'unique'),
  ])("tests the output by a word about a container's members (%#)", (rule) => {
    expect(outcome(rule, ['A', 'a']).problems).toHaveLength(1);
    expect(outcome(allOf({ list: rule }, { other: optional('nil') }), { list: ['A', 'a'] }).problems).toHaveLength(1);
  });

  it.each([
    [[fallback('integer', 100), 'atMost(10)'], 5.5, 'expected atMost(10), got number'],
    [['string', fallback('urlString', null)], 'no URL', 'expected string, got null'],
    [[{ a: fallback('integer', 100) }, { a: 'atMost(10)' }], { a: 5.5 }, 'a: expected atMost(10), got number'],
    [[arrayOf('atMost(10)'), arrayOf(fallback('integer', 100))], [1, 5.5], '[1]: expected atMost(10), got number'],
    [
      [
        fallback(arrayOf('integer'), [0]),
        'maxLength(1)',
        function isCredit([n]) {
          return n > 0;
        },
      ],
      [0.5],
      'expected a value that passes isCredit(), got array',
    ],
  ])("holds a fallback's substitute to the other members (%#)", (members, input, problem) => {
    expect(outcome(allOf(...members), input)).toEqual(problems(problem));
  });

  it("gives a substitute that the other members pass, or that stands for a transform's result", () => {
    expect(outcome(allOf(fallback('integer', 1), 'atMost(10)'), 5.5)).toBe(1);
    expect(outcome(allOf('string', fallback(transform('numericString', Number), 0)), 'many')).toBe(0);
  });

  it('shows a function the input alone, if no key is dropped and no default filled in', () => {
    expect(outcome(allOf(arrayOf(lower), 'minLength(1)'), ['A', 'a'])).toEqual(['a', 'a']);
    for (const options of [{}, TEXT]) {
      expect(outcome(allOf(Object.isFrozen, { a: {} }), Object.freeze({ a: {} }), options)).toEqual({ a: {} });
    }
    const hasPassword = ({ user }) => user.password.length > 0;
    expect(outcome(allOf({ user: Account }, hasPassword), { user: account })).toEqual({ user: { name: 'Ann' } });
  });

  it.each([{}, { unknownKeys: 'keep' }, TEXT])('gives no default that another member refuses, given %j', (options) => {
    const fields = { a: withDefault('integer', 100), b: optional(lower) };
    for (const other of [{ a: optional('atMost(10)') }, recordOf('string', 'atMost(10)'), ({ a = 0 }) => a <= 10]) {
      expect(outcome(allOf(fields, other), {}, options).problems).toHaveLength(1);
      expect(outcome(allOf(other, fields), { a: 5 }, options)).toEqual({ a: 5 });
    }
  });

  it('lets a later test refuse a value before a transform sees it', () => {
    const Guarded = allOf({ a: transform('string', JSON.parse) }, ({ a }) => a !== '{');
    expect(outcome(Guarded, { a: '{' }).problems).toHaveLength(1);
    expect(outcome(Guarded, { a: '1' })).toEqual({ a: 1 });
  });

  it.each([{}, REFUSE, TEXT])("runs the base's transforms once beside a union, given %j", (options) => {
    const convert = vi.fn(Number);
    const Both = allOf({ id: transform('string', convert, 'integer') }, anyOf({ a: 'string' }, { b: 'string' }));
    expect(outcome(Both, { id: '1', a: 'x', b: 'y' }, options)).toEqual({ id: 1, a: 'x', b: 'y' });
    expect(outcome(Both, { id: 'x', a: 'x', b: 'y' }, options)).toEqual(problems('id: expected integer, got NaN'));
    expect(outcome(Both, { id: '2', a: 'x', b: 'y', c: '' }, options).id).toBe(options === REFUSE ? undefined : 2);
    expect(convert.mock.calls.flat()).toEqual(options === REFUSE ? ['1', 'x'] : ['1', 'x', '2']);
  });

  it('stays with the alternative that the input passes, if another member refuses its default', () => {
    const Both = allOf(anyOf({ a: withDefault('number', 0), c: 'string' }, {}), { a: optional('positive') });
    expect(outcome(Both, { c: 'x' })).toEqual(problems('a: expected positive, got number'));
  });

  it('goes on to the next alternative when one fails late', () => {
    const Both = allOf({ id: lower }, anyOf({ n: transform('string', Number, 'integer') }, { n: 'string' }));
    expect(outcome(Both, { id: 'A', n: 'x' })).toEqual({ id: 'a', n: 'x' });
  });

  it("keeps a member's message for that member's failures", () => {
    const Named = message({ name: transform('string', trim, 'non-empty') }, 'Name it');
    const Both = allOf(
      Named,
      message({ n: 'number' }, ({ code }) => `not ${code}`),
      { flag: 'boolean' },
    );
    const flag = 'flag: expected boolean, got undefined';
    expect(outcome(Both, { name: ' ' })).toEqual(problems('Name it', 'n: not missing', flag));
    expect(outcome(Both, { name: 'a', n: 1 })).toEqual(problems(flag));
    expect(outcome(Both, 5)).toEqual(problems('Name it'));
    const Shared = allOf(message({ n: 'number' }, 'A number'), { n: 'atMost(5)', s: optional(lower) });
    expect(outcome(Shared, { n: 'x' })).toEqual(problems('A number'));
    expect(outcome(Shared, { n: 9 })).toEqual(problems('n: expected atMost(5), got number'));
  });

  it('gives a refinement the merged fields, as soon as those that it needs have parsed', () => {
    const Range = refine({ from: withDefault('number', 5), to: 'number' }, ({ from, to }) => from < to, {
      needs: ['from', 'to'],
      message: 'too early',
    });
    expect(outcome(allOf(Range, { name: 'string' }), { to: 1 })).toEqual(
      problems('name: expected string, got undefined', 'too early'),
    );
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

  it("tests them again where a Map's key has lost a key of its own", () => {
    const Both = allOf(mapOf({ a: 'number' }, 'number'), (map) => [...map.keys()].every((key) => 'b' in key));
    const input = new Map([[{ a: 1, b: 2 }, 3]]);
    expect(outcome(Both, input).problems).toHaveLength(1);
    expect(outcome(Both, input, { unknownKeys: 'keep' })).toEqual(input);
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

  it.each([{}, REFUSE, TEXT])(
    'runs the transform of a field that two passing alternatives share once (%o)',
    (options) => {
      const [convert, other] = [vi.fn(Number), vi.fn()];
      const base = { id: transform('string', convert, 'integer') };
      const Either = anyOf({ ...base, a: 'string' }, { ...base, a: transform('string', other), b: lower });
      expect(outcome(Either, { id: '1', a: 'x', b: 'Y' }, options)).toEqual({ id: 1, a: 'x', b: 'y' });
      expect([convert.mock.calls, other.mock.calls]).toEqual([[['1']], []]);
      const Failing = anyOf({ id: 'string' }, { ...base, b: 'string' });
      expect(outcome(Failing, { id: 'x', b: 'y' })).toEqual({ id: 'x' });
    },
  );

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

  class User {
    id = 1;
    passwordHash = 'secret';
  }
  const giving = (value, rule) => transform('nil', () => value, rule);

  it('builds a plain object from an instance, unless its class is named', () => {
    const user = new User();
    expect(outcome(giving({ user }, { user: { id: 'integer' } }))).toStrictEqual({ user: { id: 1 } });
    expect(outcome(giving([user], arrayOf({ id: 'integer' })), null, REFUSE)).toEqual(
      problems('[0].passwordHash: expected no such key, got string'),
    );
    expect(outcome(giving(user, allOf(User, { id: 'integer' })))).toBe(user);
  });

  it('checks a built-in, and hands it on', () => {
    const url = new URL('http://example.com');
    expect(outcome(giving({ url }, { url: optional({ protocol: 'string' }) })).url).toBe(url);
    expect(outcome(giving(url, { protocol: /s:/ })).problems).toHaveLength(1);
  });

  it('parses the members of a Set and of a Map', () => {
    const number = transform('string', Number);
    expect(outcome(giving(new Set(['1']), setOf(number)))).toEqual(new Set([1]));
    expect(outcome(giving(new Map([['1', new User()]]), mapOf(number, { id: 'integer' })))).toStrictEqual(
      new Map([[1, { id: 1 }]]),
    );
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
