// Recursion through a transform keeps the limits of any other: linear time, and an issue for what is too deep.
import { allOf, anyOf, arrayOf, decode, lazy, not, optional, refine, refineAsync, schema, transform } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';

function nest(levels, innermost, fields) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = { next: value, ...fields };
  return value;
}

/** Each gives the codes of a value's issues. */
const WAYS = Object.entries({
  'a check': (rule) => rule,
  'a compiled check': compile,
  'a parser': parser,
  'a compiled parser': (rule) => compile(parser(rule)),
}).map(([name, make]) => [
  name,
  (rule, value) => (make(rule)['~standard'].validate(value).issues ?? []).map((issue) => issue.code),
]);

describe.each(WAYS)('%s', (_name, codesOf) => {
  it.each([
    ['passes the second alternative', 'string', nest(16, { b: '' }, { b: '' }), true],
    ['fails at the end', optional('string'), nest(16, { a: 1, b: 1 }), false],
  ])('calls the function in step with data that %s', (_name, field, input, passes) => {
    const copy = vi.fn((object) => ({ ...object }));
    const Next = optional(
      transform(
        'plainObject',
        copy,
        lazy(() => Rule),
      ),
    );
    const Rule = anyOf({ next: Next, a: field }, { next: Next, b: field });
    expect(codesOf(Rule, input).length === 0).toBe(passes);
    expect(copy.mock.calls.length).toBeLessThan(16 * 8);
  });

  it('calls the function in step with a text that several alternatives decode', () => {
    const shorten = vi.fn((text) => text.slice(1));
    const shorter = (start) =>
      decode(
        start,
        shorten,
        lazy(() => Rule),
      );
    const Rule = anyOf(shorter(/^a/), shorter(/^[ab]/));
    expect(codesOf(Rule, 'a'.repeat(16))).toHaveLength(1);
    expect(shorten.mock.calls.length).toBeLessThan(16 * 16);
  });

  it.each([
    ['inside a transform', (self) => transform({ next: optional(self) }, (object) => object, 'object')],
    ['through an output rule', (self) => schema({ next: optional(decode('object', (object) => object, self)) })],
    [
      'through two output rules in turn',
      (self) => {
        const Other = lazy(() => ({ next: optional(decode('object', (object) => object, self)) }));
        return schema({ next: optional(decode('object', (object) => object, Other)) });
      },
    ],
  ])('takes deep data %s, up to the limit', (_name, create) => {
    const Rule = create(lazy(() => Rule));
    expect([codesOf(Rule, nest(600, {})), codesOf(Rule, nest(1100, {}))]).toEqual([[], ['tooDeep']]);
  });

  it.each([
    ['the same text', (self) => decode('string', decodeURIComponent, self)],
    ['ever longer text', (self) => decode('string', (text) => `${text}x`, self)],
    ['text in a list', (self) => transform('string', (text) => [`${text}x`], arrayOf(self))],
  ])('stops at the limit where a text decodes to %s', (_name, create) => {
    const Rule = anyOf('integerString', create(lazy(() => Rule)));
    expect([codesOf(Rule, 'x'), codesOf(not(Rule), 'x')]).toEqual([['tooDeep'], ['tooDeep']]);
  });
});

it('stops at the limit in a parse that waits, and in the copy for a function', async () => {
  const Waiting = decode(
    refineAsync('string', async () => true),
    String,
    lazy(() => Waiting),
  );
  expect((await parser(Waiting).safeParseAsync('x')).issues[0].code).toBe('tooDeep');
  const Text = anyOf(
    decode(
      'string',
      String,
      lazy(() => Text),
    ),
    'string',
  );
  expect([refine(Text, (text) => text === 'x')('x'), decode(Text, String, /^x$/)('x')]).toEqual([true, true]);
});

it('calls a function once for each level of data that is as deep as the limit', () => {
  const keep = vi.fn((object) => object);
  const Rule = transform({ next: optional(lazy(() => Rule)) }, keep, 'object');
  expect(lazy(() => Rule)(nest(999, {}))).toBe(true);
  expect(keep).toHaveBeenCalledTimes(1000);
});

it('copies for a function in step with the data, under unions and an allOf', () => {
  const counted = vi.fn(() => true);
  const Either = lazy(() => anyOf({ next: optional(Either), a: counted }, { next: optional(Either), b: counted }));
  const Both = lazy(() => allOf({ next: optional(Both) }, { next: optional(Either) }));
  for (const rule of [Either, Both]) {
    counted.mockClear();
    expect(decode(rule, Boolean)(nest(300, {}, { a: 1, b: 1 }))).toBe(true);
    expect(counted.mock.calls.length).toBeLessThan(300 * 10);
  }
});
