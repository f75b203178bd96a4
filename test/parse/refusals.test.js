// The joins that have no one right output, and those that only look like them.
import {
  allOf,
  anyOf,
  arrayOf,
  fallback,
  lazy,
  loose,
  mapOf,
  message,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  refine,
  refineAsync,
  schema,
  setOf,
  transform,
  tupleOf,
  withDefault,
} from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { outcome } from './helpers.js';

const trimText = (text) => text.trim();
const trim = transform('string', trimText);
const lower = transform('string', (text) => text.toLowerCase());
const Account = transform({ name: 'string', pw: 'string' }, ({ name }) => ({ name }));
const Hashing = z.object({ pw: z.string() }).transform(({ pw }) => ({ hash: pw.length }));
const Tagged = (kind, v) => ({ kind: oneOf(kind), v });
const holds = () => true;
const choices = (count, name) => anyOf(...Array.from({ length: count }, (_, index) => ({ [name + index]: 'number' })));

/** Each puts two rules at one place in the data. */
const PLACES = {
  'the top': (one, other) => allOf(one, other),
  'a field': (one, other) => allOf({ a: one, b: 'string' }, { a: other }),
  'an item': (one, other) => allOf(tupleOf(one), arrayOf(other)),
  'a Set': (one, other) => allOf(setOf(one), setOf(other)),
  'a Map': (one, other) => allOf(mapOf('string', one), mapOf('string', other)),
  'a record': (one, other) => allOf({ a: one }, recordOf('string', other)),
  'an alternative': (one, other) => allOf(anyOf('null', { a: one }), message(nullable({ a: other }), 'no')),
  'a nested allOf': (one, other) => schema({ list: arrayOf(allOf({ a: one }, allOf({ b: 'string' }, { a: other }))) }),
};

const IN_EITHER_ORDER = [
  [Account, { id: 'integer' }, 'transform(allOf(rule, other), fn)'],
  [transform('array', Array.from), arrayOf('string'), 'joined with the array'],
  [Hashing, { pw: 'string' }, "another library's schema gives the whole"],
  [parser(Account), { pw: 'string' }, 'Give it a field of its own'],
  [fallback({ a: 'string' }, null), optional({ b: 'string' }), 'fallback(allOf(rule, other), value)'],
  [
    transform('array', Array.from),
    tupleOf('string'),
    'a transform gives the whole of a value, so it cannot be joined with the array',
  ],
  [transform('object', String), arrayOf('string'), 'joined with the array'],
  [transform('plainObject', String), recordOf('string', 'nil'), 'joined with the record'],
  [transform('date', String), { a: 'nil' }, 'joined with the object'],
  [transform(URL, String), { a: 'nil' }, 'joined with the object'],
  [transform(Tagged(1, 'nil'), String), { kind: oneOf(1, 2) }, 'joined with the object'],
  [transform(nullable(Tagged(1, 'nil')), String), transform(nullable(Tagged(2, 'nil')), String), 'the same value'],
  [transform(oneOf('a'), String), transform(oneOf('a', 'b'), String), 'the same value'],
  [recordOf('string', trim), loose({}, lower), 'the same value'],
  [tupleOf('nil', 'nil', trim), arrayOf(anyOf('nil', lower)), 'the same value'],
  [trim, lower, 'transform(transform(rule, first), second)'],
  [trim, fallback('string', ''), 'gives the whole of a value'],
  [z.string(), z.string().trim(), 'gives the whole of a value'],
  [withDefault('string', ' '), optional(trim), 'withDefault(allOf(rule, other), value)'],
  [withDefault('number', 1), fallback('number', 2), 'withDefault(allOf(rule, other), value)'],
  [withDefault('number', 1), nullable(withDefault('number', 2)), 'different defaults'],
  [withDefault('object', []), withDefault('object', {}), 'different defaults'],
  [withDefault('date', new Date(1)), withDefault('date', new Date(2)), 'different defaults'],
  [withDefault('number', Math.random), withDefault('number', Date.now), 'different defaults'],
  [recordOf(lower, 'string'), { a: 'string' }, 'transform(record, (value) => value, object)'],
  [recordOf(refineAsync('string', holds), 'string'), { a: 'string' }, 'a record whose keys'],
  [refine({ a: 'string' }, holds), { a: trim }, 'refine(allOf(rule, other), test)'],
  [refine({ a: 'object' }, holds), { a: { b: trim } }, 'refine(allOf(rule, other), test)'],
  [refine('object', holds), { a: trim }, 'refine(allOf(rule, other), test)'],
  [arrayOf(trim), refine('array', holds), 'refine(allOf(rule, other), test)'],
  [refineAsync('string', holds), trim, 'refine(allOf(rule, other), test)'],
  [class User {}, { name: trim }, 'cannot build an instance'],
  [choices(40, 'a'), choices(26, 'b'), 'more than 1000 combinations'],
];

const REFUSED = [
  ...IN_EITHER_ORDER.flatMap(([one, other, advice]) => [
    [one, other, advice],
    [other, one, advice],
  ]),
  [trim, 'non-empty string', 'transform(rule, fn, outputRule)'],
  [optional(trim), 'defined', 'transform(rule, fn, outputRule)'],
  [trim, anyOf('number', /a/), 'transform(rule, fn, outputRule)'],
  [transform(anyOf('string', 'number'), String), 'string', 'transform(rule, fn, outputRule)'],
  [transform(fallback('string', ''), String), 'string', 'transform(rule, fn, outputRule)'],
  [transform(not('number'), String), 'number', 'transform(rule, fn, outputRule)'],
  [trim, not('number'), 'transform(rule, fn, outputRule)'],
  [trim, holds, 'transform(rule, fn, outputRule)'],
  [trim, refine('string', holds), 'transform(rule, fn, outputRule)'],
];

describe.each(Object.entries(PLACES))('at %s', (_name, join) => {
  it.each(REFUSED)(
    'a parser refuses a join with no one meaning, and shows what to write (%#)',
    (one, other, advice) => {
      expect(() => parser(join(one, other))).toThrow(TypeError);
      expect(() => parser(join(one, other))).toThrow(advice);
    },
  );
});

const Checked = refine({ a: trim }, holds);
const isText = (value) => typeof value === 'string';

it.each([
  ['the same rule', trim, trim, ' a ', 'a'],
  ['the same rule, written again', optional(trim), transform('string', trimText), ' a ', 'a'],
  ["another library's schema, twice", Hashing, optional(Hashing), { pw: 'abc' }, { hash: 3 }],
  ["a transform's own input rule", trim, 'string | nil', ' a ', 'a'],
  ['its own function', transform(isText, trimText), isText, ' a ', 'a'],
  ['its own object', Account, { name: 'string', pw: 'string' }, { name: 'Ann', pw: '' }, { name: 'Ann' }],
  ['a test that comes first', 'non-empty string', trim, ' ', ''],
  ['a refinement that only tests, and comes first', refine('string', holds), trim, ' a', 'a'],
  ['unknown', trim, 'unknown', ' a ', 'a'],
  ['another type', anyOf(trim, { a: 'number' }), anyOf('string', { b: 'number' }, arrayOf('nil')), ' a ', 'a'],
  ['a part of its own input rule', transform(allOf('string', /a/), trimText), /a/, ' a', 'a'],
  [
    'a join of another type',
    anyOf(allOf('string | number', transform('number', String)), 'null'),
    nullable(trim),
    null,
    null,
  ],
  [
    'a transform of another tag',
    anyOf(transform(Tagged(1, 'nil'), String), 'null'),
    nullable(Tagged(2, 'nil')),
    null,
    null,
  ],
  ['a Set beside a Map', nullable(setOf(trim)), nullable(mapOf(lower, 'nil')), null, null],
  ['converted keys beside a record', recordOf(lower, 'nil'), recordOf('string', 'null'), { A: null }, { a: null }],
  ['a default beside a transform further in', withDefault({}, { a: ' ' }), optional({ a: trim }), undefined, { a: '' }],
  ['the same refinement', Checked, optional(Checked), { a: ' ' }, { a: '' }],
  ['an array beside an object', anyOf(Account, 'null'), anyOf(arrayOf('nil'), 'null'), null, null],
  [
    'another tag',
    anyOf(Tagged(1, trim), Tagged(2, 'string')),
    Tagged(2, /a/),
    { kind: 2, v: ' a' },
    { kind: 2, v: ' a' },
  ],
  ['equal defaults', withDefault(arrayOf('string'), ['a']), withDefault('array', ['a']), undefined, ['a']],
  ['equal dates', withDefault(Date, new Date(1)), withDefault('date', new Date(1)), undefined, new Date(1)],
  ['one function as a default', withDefault('boolean', holds), withDefault('truthy', holds), undefined, true],
  ['a default around the same transform', withDefault(trim, ' a'), optional(trim), undefined, 'a'],
  ['a default that is never asked', withDefault('number', 1), optional(withDefault('number', 2)), undefined, 1],
  ['a refinement of other fields', refine({ a: 'string' }, holds), { b: trim }, { a: ' ', b: ' ' }, { a: ' ', b: '' }],
  ['a refinement of its own transform', refine({ a: trim }, ({ a }) => a === ''), { a: trim }, { a: ' ' }, { a: '' }],
  ['unions within the limit', choices(40, 'a'), choices(25, 'b'), { a9: 1, b9: 2 }, { a9: 1, b9: 2 }],
  ['one large union', { id: 'number' }, choices(2000, 'a'), { id: 1, a7: 1 }, { id: 1, a7: 1 }],
])('takes %s', (_name, one, other, input, output) => {
  expect(outcome(allOf(one, other), input)).toEqual(output);
  expect(outcome(allOf({ x: one }, { x: other }), { x: input })).toEqual({ x: output });
});

it('runs a transform that two members have once', () => {
  const convert = vi.fn(trimText);
  outcome(allOf({ a: optional(transform('string', convert)) }, { a: transform('string', convert) }), { a: '' });
  expect(convert).toHaveBeenCalledOnce();
});

describe('a rule that meets itself behind a wrapper', () => {
  const convert = vi.fn(Number);
  const [large, refined] = [choices(40, 'a'), refine(allOf('defined', trim), holds)];
  const amount = () => anyOf(transform('string', convert, 'integer'), lower);

  it.each([
    ['a union of transforms', amount, 'A', 'a'],
    ['a union with a default', () => anyOf(trim, withDefault('number', 0)), ' a', 'a'],
    ['a union with many alternatives', () => large, { a7: 1 }, { a7: 1 }],
    ['a refined join', () => refined, ' a', 'a'],
  ])('may be %s', (_name, create, input, output) => {
    expect(outcome(allOf({ x: create() }, { x: optional(create()) }), { x: input })).toEqual({ x: output });
    expect(outcome(allOf(nullable(create()), create()), input)).toEqual(output);
  });

  it('tries each alternative once', () => {
    convert.mockClear();
    expect([outcome(allOf(amount(), optional(amount())), 'A'), convert.mock.calls]).toEqual(['a', [['A']]]);
  });

  it('still meets what stands beside it there', () => {
    expect(() => parser(allOf(amount(), anyOf(amount(), trim)))).toThrow('transform the same value');
  });
});

it.each([
  ['only test', message(anyOf(...Array.from({ length: 40 }, (_, index) => `equal(${index})`)), 'no')],
  ['a transform holds', transform(anyOf(...Array.from({ length: 40 }, (_, index) => tupleOf(oneOf(index)))), String)],
])('counts no alternatives that %s', (_name, rule) => {
  expect(() => parser(allOf(anyOf(rule, { id: 'nil' }), choices(40, 'a')))).not.toThrow();
});

it('counts the combinations of a join inside an alternative, and none for one union alone', () => {
  const inner = allOf(choices(20, 'a'), choices(20, 'b'));
  expect(() => parser(allOf(anyOf(inner, {}), choices(3, 'c')))).toThrow('combinations');
  expect(() => parser(allOf({ x: choices(2, 'x') }, choices(1001, 'a')))).not.toThrow();
});

it('refuses a test after a transform, though the same test stands before it too', () => {
  const filled = schema('non-empty string');
  const Name = allOf(filled, trim);
  for (const rule of [allOf(filled, trim, filled), allOf(Name, filled)])
    expect(() => parser(rule)).toThrow('transform(rule, fn, outputRule)');
  expect(outcome(allOf(allOf('defined', Name), allOf(Name, 'unknown')), ' a')).toBe('a');
});

it('refuses many small unions, at the top and in a field', () => {
  const unions = Array.from({ length: 12 }, (_, index) => choices(2, `k${index}`));
  expect(() => parser(allOf(...unions))).toThrow('combinations');
  expect(() => parser(allOf(...unions.map((x) => ({ x: optional(x) }))))).toThrow('combinations');
  expect(() => parser(allOf(...unions.map((x, index) => ({ [index]: x }))))).not.toThrow();
});

it('refuses a check from another version, which a check can only call', () => {
  const other = Object.assign((value) => value.id === 1, {
    '~standard': { version: 1, vendor: 'typekit', validate: holds },
  });
  const Rule = schema({ user: optional(other) });
  expect([Rule({ user: { id: 1 } }), Rule({ user: {} })]).toEqual([true, false]);
  expect(() => parser(Rule)).toThrow('another version of typekit');
});

describe('a lazy rule', () => {
  it('is not built before the first parse', () => {
    const build = vi.fn(() => oneOf('x'));
    const later = lazy(build);
    const Rule = allOf({ a: later, b: withDefault(later, 'x'), c: trim }, anyOf({ a: later }, { d: later }));
    const parsers = [{}, { from: 'form' }].map((options) => parser(Rule, options));
    expect(build).not.toHaveBeenCalled();
    for (const { parse } of parsers) expect(parse({ a: 'x', c: ' ' })).toEqual({ a: 'x', b: 'x', c: '' });
  });

  it('puts a refusal behind it off until the first parse, whatever the input', () => {
    const { safeParse } = parser(
      schema({
        deep: optional(
          allOf(
            lazy(() => Account),
            { id: 'integer' },
          ),
        ),
      }),
    );
    for (const input of [{}, null]) expect(() => safeParse(input)).toThrow('transform(rule, fn, outputRule)');
  });

  it('puts off no refusal beside it', () => {
    expect(() => parser(allOf({ next: lazy(holds), a: trim }, { a: 'non-empty' }))).toThrow('In allOf');
  });

  it('may build a new rule at each level', () => {
    const list = (key) => optional({ [key]: trim, next: lazy(() => list(key)) });
    const input = { a: ' ', b: ' ', next: { a: ' a', b: ' b' } };
    expect(outcome(allOf(list('a'), list('b')), input)).toEqual({ a: '', b: '', next: { a: 'a', b: 'b' } });
  });
});
