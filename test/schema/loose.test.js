// Objects that take other keys, and tuples whose length may vary.
import * as t from 'typekit';
import { allOf, anyOf, arrayOf, exact, fallback, loose, message, optional, refine, schema } from 'typekit';
import { transform, tupleOf } from 'typekit';
import { withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { outcome, problems, TEXT } from '../parse/helpers.js';
import { expectRefusal } from '../support/verdicts.js';

const lower = transform('string', (text) => text.toLowerCase());
const messagesOf = (check, value) => check.issues(value).map((issue) => issue.message);

/** A check, its parser and their generated code must all say the same. */
function expectProblems(check, value, lines) {
  expect([check(value), compile(check)(value)]).toEqual([lines.length === 0, lines.length === 0]);
  expect(messagesOf(check, value)).toEqual(lines);
  expect(outcome(check, value).problems ?? []).toEqual(lines);
  expect(compile(parser(check)).safeParse(value)).toEqual(parser(check).safeParse(value));
}

describe('a loose object', () => {
  const Headers = loose({ id: 'integer' }, 'string', { keys: /^x-/ });

  it.each([
    [{ id: 1, 'x-a': 'a' }, []],
    [{ id: '1', 'x-a': 1 }, ['id: expected integer, got string', '["x-a"]: expected string, got number']],
    [{ id: 1, a: 'a' }, ['a: expected a string that matches /^x-/ as a key, got string']],
    [new Map(), ['expected object, got Map']],
  ])('tests its other keys and their values (%#)', (value, lines) => expectProblems(Headers, value, lines));

  it.each(['drop', 'keep', 'refuse'])('keeps the other keys of its own level, with unknownKeys: %s', (unknownKeys) => {
    const Rule = loose({ inner: { a: 'number' } });
    expect(outcome(Rule, { inner: { a: 1 }, other: { b: 1 } }, { unknownKeys })).toEqual({
      inner: { a: 1 },
      other: { b: 1 },
    });
    expect(outcome(Rule, { inner: { a: 1, b: 2 } }, { unknownKeys })).toEqual(
      {
        drop: { inner: { a: 1 } },
        keep: { inner: { a: 1, b: 2 } },
        refuse: problems('inner.b: expected no such key, got number'),
      }[unknownKeys],
    );
  });

  it('parses the other values by the rest, which never sees a field', () => {
    const rest = vi.fn(() => true);
    const Rule = loose({ id: 'string', note: optional('string') }, allOf(rest, lower));
    expect(outcome(Rule, { a: 'A', id: 'B', note: undefined })).toStrictEqual({ id: 'B', note: undefined, a: 'a' });
    expect(rest.mock.calls).toEqual([['A']]);
    expect(outcome(loose({}, 'integer'), new URLSearchParams('a.b=1'), TEXT)).toEqual({ 'a.b': 1 });
    expect(outcome(loose({}, { n: 'integer' }), new URLSearchParams('a.b[n]=1'), TEXT)).toEqual({ 'a.b': { n: 1 } });
  });

  it('keeps __proto__ as a key', () => {
    for (const { parse } of [parser(loose({})), compile(parser(loose({})))]) {
      expect(Object.keys(parse(JSON.parse('{ "__proto__": { "admin": true } }')))).toEqual(['__proto__']);
    }
  });

  it('lets no converted key become a field', () => {
    const Rule = loose({ admin: optional('boolean') }, 'string', { keys: lower });
    expect(outcome(Rule, { Name: 'a' })).toEqual({ name: 'a' });
    expect(outcome(Rule, { ADMIN: 'yes' }).problems).toHaveLength(1);
  });

  it("applies its rest to the other members' fields in allOf", () => {
    const Both = allOf(loose({ id: 'integer' }, 'string'), { name: 'defined' });
    expectProblems(Both, { id: 1, name: 2 }, ['name: expected string, got number']);
    expect(outcome(allOf({ name: 'string' }, loose({}, lower)), { name: 'A', b: 'B' })).toEqual({ name: 'a', b: 'b' });
    expect(outcome(allOf(Headers, { name: lower }), { id: 1, name: 'A' }).problems).toHaveLength(1);
  });

  it('adds only its fields as a later alternative', () => {
    const input = { a: 1, b: 2, c: 3 };
    expect(outcome(anyOf({ a: 'number' }, loose({ b: 'number' })), input)).toEqual({ a: 1, b: 2 });
    expect(outcome(anyOf(loose({ b: 'number' }), { a: 'number' }), input)).toEqual(input);
    const hiding = loose(
      {},
      transform('number', () => undefined),
    );
    expect(outcome(anyOf(hiding, { a: 'number' }), input)).toEqual({});
  });

  it('stays loose in a derived schema, but for pick, omit and exact', () => {
    const User = loose({ id: 'integer', password: 'string' }, 'string');
    const input = { id: 1, password: 'p', note: 'n' };
    for (const Rule of [
      t.extend(User, {}),
      t.partial(User),
      t.deepPartial(User),
      t.required(User),
      refine(User, Boolean),
    ]) {
      expect([outcome(Rule, input), Rule({ ...input, note: 1 })]).toEqual([input, false]);
    }
    for (const Rule of [t.pick(User, 'id'), t.omit(User, 'password')]) expect(outcome(Rule, input)).toEqual({ id: 1 });
    expect([Object.keys(t.fieldsOf(User)), exact(User)(input)]).toEqual([['id', 'password'], false]);
    expect(t.deepPartial(loose({}, { a: 'number' }))({ x: {} })).toBe(true);
  });

  it('takes what exact takes', () => {
    const Rule = loose(message(anyOf(refine(exact({ a: 'number' }), Boolean), { b: 'number' }), 'no'), 'string');
    expect([outcome(Rule, { b: 1, c: 'c' }), messagesOf(Rule, { a: 1, c: 1 })]).toEqual([{ b: 1, c: 'c' }, ['no']]);
  });

  it('gives a refinement, as a check, what the rest has converted', () => {
    expect(refine(loose({}, lower), ({ a }) => a === 'a')({ a: 'A' })).toBe(true);
  });

  it.each([
    [() => loose('string'), 'loose takes an object of rules, or the schema of one'],
    [() => loose({}, 'string', { key: /a/ }), 'Unknown option "key": there is only "keys"'],
    [() => loose(tupleOf(), 'string', { keys: /a/ }), 'loose takes "keys" only with an object: a tuple has none'],
    [
      () => t.extend({}, loose({})),
      'extend takes only the fields of its second argument: write loose(extend(base, fields))',
    ],
  ])('refuses a mistake (%#)', (create, text) => expectRefusal(create, text));
});

describe('a tuple', () => {
  const Sum = loose(tupleOf('string'), 'number');
  const Pair = tupleOf('string', optional('number'));

  it.each([
    [Sum, ['a'], []],
    [Sum, ['a', 1, 2], []],
    [Sum, ['a', 1, 'b'], ['[2]: expected number, got string']],
    [Sum, [], ['expected array of length 1 or more, got array']],
    [Pair, ['a'], []],
    [Pair, ['a', 'b'], ['[1]: expected number, got string']],
    [Pair, ['a', 1, 2], ['expected array of length 1 to 2, got array']],
    [tupleOf(optional('number'), 'string'), [1], ['expected array of length 2, got array']],
    [tupleOf('string', fallback('number', 1)), ['a'], []],
    [tupleOf('string', 'unknown'), ['a'], ['expected array of length 2, got array']],
    [tupleOf(message(t.nullable(optional('string')), 'no')), [], []],
    [tupleOf(refine(optional('string'), Boolean, { message: 'no' })), [], ['[0]: no']],
    [allOf(Pair, arrayOf('string')), ['a'], []],
    [allOf(Pair, arrayOf('string')), ['a', undefined], ['[1]: expected string, got undefined']],
    [allOf(Sum, tupleOf('string', 'number', optional('odd'))), ['a', 1, 2], ['[2]: expected odd, got number']],
    [allOf(Pair, tupleOf('string', 'number', 'number')), ['a', 1], ['expected array of length 3, got array']],
  ])('may have more or fewer items (%#)', (rule, value, lines) => expectProblems(rule, value, lines));

  it('reports a length that may vary as the words for lengths do', () => {
    const reported = (rule, value) => rule.issues(value).map(({ code, params }) => [code, params]);
    expect([reported(Sum, []), reported(Pair, []), reported(Pair, 'a')]).toEqual([
      [['minLength', [1]]],
      [['lengthInRange', [1, 2]]],
      [['array', []]],
    ]);
  });

  it('gets its defaults from a parser, and no item that was missing', () => {
    const Rule = loose(tupleOf(lower, optional('number'), withDefault('number', 5), optional('string')), lower);
    for (const { parse } of [parser(Rule), compile(parser(Rule))]) {
      expect(parse(['A'])).toStrictEqual(['a', undefined, 5]);
      expect(parse(['A', 1, 2, undefined])).toStrictEqual(['a', 1, 2, undefined]);
      expect(parse(['A', 1, 2, 'B', 'C'])).toStrictEqual(['a', 1, 2, 'B', 'c']);
    }
    expect(refine(Rule, (items) => items.length === 3)(['A'])).toBe(true);
    expect(outcome(allOf(Sum, arrayOf(anyOf('number', lower))), ['A', 1])).toEqual(['a', 1]);
  });

  it('is read from text', () => {
    const read = (a, query) => outcome(schema({ a }), new URLSearchParams(query), TEXT).a;
    expect([read(Pair, 'a=x'), read(Pair, 'a[0]=x&a[1]=2'), read(Sum, 'a=x&a=1&a=2')]).toEqual([
      ['x'],
      ['x', 2],
      ['x', 1, 2],
    ]);
    expect(read(Sum, 'a[0]=x&a[1]=1&a[4000000000]=2')).toEqual(['x', 1, 2]);
  });
});
