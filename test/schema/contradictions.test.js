// Rules that no value can pass are refused when they are built, and no others.
import * as t from 'typekit';
import { email } from 'typekit/formats';
import * as mini from 'typekit/mini';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { localSamples } from '../support/realms.js';
import { errorOf, expectRefusal, expectVerdicts } from '../support/verdicts.js';
import { oneValueWords, PARAMETERS } from '../support/words.js';

const { allOf, anyOf, arrayOf, curry, lazy, mapOf, oneOf, optional, recordOf, schema, setOf } = t;
const Tags = setOf('string');

function expectContradiction(build, advice = '') {
  const error = errorOf(build);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain('No value can pass both');
  expect(error.message).toContain(advice);
}

describe('a length', () => {
  it.each([
    ['setOf', Tags],
    ['mapOf', mapOf('string', 'number')],
    ['recordOf', recordOf('string', 'string')],
    ['the word set', 'set'],
    ['the class Map', Map],
    ['wrappers', t.message(t.annotate(t.refine(optional(Tags), Boolean), {}), 'no')],
    ['a union', anyOf(Tags, 'map | null')],
    ['an allOf', allOf(Tags, 'non-empty')],
    ['a word', t.createKit({ tags: Tags }).schema('tags')],
  ])('beside %s names the word for a size', (_, rule) => {
    expectContradiction(() => allOf(rule, 'minLength(1)'), 'write minSize(1)');
    expectContradiction(() => allOf(t.message('maxLength(3)', 'too many'), 'defined', rule), 'write maxSize(3)');
    expectContradiction(() => allOf(rule, 'lengthInRange(1, 3)'), 'write minSize(1) maxSize(3)');
    expectContradiction(() => mini.allOf(schema(rule), curry(t.isMinLength, 2)), 'write minSize(2)');
  });

  it('is refused beside the other values that have none', () => {
    expectContradiction(() => schema('plainObject minLength(1)'), 'write minSize(1)');
    expectContradiction(() => allOf({ a: 'string' }, 'maxLength(1)'), 'write maxSize(1)');
    expectContradiction(() => schema('file maxLength(1000)'), 'write maxBytes(1000)');
    expectContradiction(() => allOf(Float32Array, 'minLength(1)'));
    expectContradiction(() => schema('integer maxLength(3)'));
  });

  it('stands beside whatever may have one', () => {
    class Queue extends Set {
      get length() {
        return this.size;
      }
    }
    class List extends Array {}
    for (const rule of [{ length: 'integer' }, {}, recordOf('string', 'number'), 'plainObject']) {
      expectVerdicts(allOf(rule, 'lengthInRange(1, 3)'), [{ length: 2 }], [{ length: 4 }]);
    }
    expect(allOf(Queue, 'lengthInRange(1, 3)')(new Queue([1]))).toBe(true);
    expect(allOf(List, 'minLength(1)')(List.of(1))).toBe(true);
    expect(allOf(anyOf(Tags, arrayOf('string')), 'minLength(1)')(['a'])).toBe(true);
  });
});

describe('types that have no value in common', () => {
  it.each([
    ['bigint atLeast(1)', 'bigint and atLeast(1). For a bigint, write atLeast(1n)'],
    ['positive bigint', 'positive and bigint. For a bigint, write greaterThan(0n)'],
    ['bigint inRange(1, 9) | nil', 'bigint and inRange(1, 9). For a bigint, write atLeast(1n) atMost(9n)'],
    ['bigint atLeast(0.5)', 'bigint and atLeast(0.5). To take either, join them with | or anyOf'],
    ['string integer', 'string and integer. For a number in a string, write integerString'],
    ['non-empty string atMost(9)', 'non-empty & string and atMost(9). For the length of a string, write maxLength(9)'],
    [
      'integerString atLeast(1)',
      "integerString and atLeast(1). To test the number in a string, write transform('integerString', Number, outputRule)",
    ],
    [
      'positive numericString',
      "positive and numericString. To test the number in a string, write transform('numericString', Number, outputRule)",
    ],
    ['integerString maxSize(3)', 'integerString and maxSize(3). For the length of a string, write maxLength(3)'],
    ['string inRange(1, 5)', 'string and inRange(1, 5). For the length of a string, write lengthInRange(1, 5)'],
    ['bigint even', 'bigint and even. For a bigint, write multipleOf(2n)'],
    ['array atLeast(1)', 'array and atLeast(1). For the length of an array, write minLength(1)'],
    ['integer atLeast(1n)', 'integer and atLeast(1n). To take either, join them with | or anyOf'],
    ['string null', 'string and null. To take either, join them with | or anyOf'],
  ])('are refused in %s', (expression, text) => {
    expectRefusal(() => schema({ a: { b: expression } }), `a.b: No value can pass both ${text}`);
    expectContradiction(() => t.createKit().arrayOf(expression), text);
  });

  it.each([
    ['bigint', 'atLeast(1)'],
    [BigInt, t.isPositive],
    ['number', curry(t.isAtLeast, 1n)],
    [Date, 'atLeast(0)'],
    [email, 'integer'],
    [/a/, oneOf(1, 2)],
    [{ a: 'string' }, arrayOf('string')],
    ['string', class {}],
    ['null', 'undefined'],
    [t.withDefault('string', ''), t.nullable('number')],
    ['string | number', 'number | boolean', 'boolean | string'],
    [t.word('port', (n) => n > 0, { type: 'number' }), 'string'],
    [t.createKit({ count: t.isInteger }).schema('count'), 'string'],
  ])('are refused in allOf (%#)', (...rules) => {
    expectContradiction(() => allOf(...rules));
    expectContradiction(() => allOf(...rules.toReversed()));
  });

  it('point to the output rule after a transform', () => {
    expectContradiction(() => allOf(t.transform('string', Number), 'positive'), 'transform(rule, fn, outputRule)');
  });

  it('show no value that equal compares with', () => {
    const { message } = errorOf(() => allOf('boolean', curry(t.isEqual, 's3cret')));
    expect(message).toBe('No value can pass both boolean and equal(string). To take either, join them with | or anyOf');
  });
});

it.each([
  [['string | number', 'integer'], 1],
  [['bigint', curry(t.isAtLeast, 1n)], 1n],
  [[Date, curry(t.isAtLeast, new Date(0))], new Date(1)],
  [['non-string integer', 'non-array'], 1],
  [[optional('string'), optional('number')], undefined],
  [['object', arrayOf('string')], []],
  [[{ size: 'number' }, Tags], new Set()],
  [[{ href: 'string' }, URL], new URL('https://example.com')],
  [[Function, 'class'], Map],
  [[t.fallback('string', ''), 'number'], 1],
  [[z.coerce.string(), 'number'], 1],
  [[t.isit.positive, 'string'], '1'],
  [[t.createKit({ minLength: (set, min) => set.size >= min }).schema('set minLength(1)'), Tags], new Set(['a'])],
])('takes rules that some value passes (%#)', (rules, value) => expect(allOf(...rules)(value)).toBe(true));

it.each([
  [Tags, 'lengthInRange(1, 2)', new Set(['a']), new Set()],
  [recordOf('string', 'string'), 'maxLength(1)', { a: '' }, { a: '', b: '' }],
  [arrayOf('string'), 'minSize(1)', ['a'], []],
  ['string', 'maxSize(1)', 'a', 'ab'],
  ['file', 'maxSize(1)', new File(['a'], 'a.txt'), new File(['ab'], 'a.txt')],
  ['bigint', 'positive atMost(9) multipleOf(3)', 9n, 0n],
  ['bigint', 'inRange(-1, 1)', -1n, 2n],
])('gives advice that works (%#)', (rule, words, passing, failing) => {
  const [, advised] = errorOf(() => allOf(rule, words)).message.split(', write ');
  expectVerdicts(allOf(rule, advised), [passing], [failing]);
});

it('refuses no two built-ins that one sample passes', () => {
  const { registry } = t;
  const called = Object.entries(PARAMETERS).filter(([name]) => registry.names().includes(name));
  const checks = [
    ...oneValueWords(registry).map((name) => schema(name)),
    ...called.map(([name, params]) => registry.get(name).curry(...params)),
    ...[{}, Object, Array, Set, Map, Date, Error, Function, Uint8Array, Blob].map((rule) => schema(rule)),
    ...[arrayOf('unknown'), setOf('unknown'), mapOf('unknown', 'unknown'), recordOf('string', 'unknown')],
  ];
  const passing = checks.map((check) => new Set(localSamples.filter(({ value }) => check(value))));
  let shared = 0;
  for (const [index, one] of checks.entries()) {
    for (const [otherIndex, other] of checks.entries()) {
      const sample = [...passing[index]].find((candidate) => passing[otherIndex].has(candidate));
      if (sample && ++shared) expect(allOf(one, other)(sample.value), sample.name).toBe(true);
    }
  }
  expect(shared).toBeGreaterThan(1000);
});

it('builds no lazy rule, and refuses inside one at first use', () => {
  const build = vi.fn(() => 'string');
  const Later = lazy(build);
  allOf(optional(Later), 'integer');
  allOf(recordOf(Later, Later), 'lengthInRange(1, 3)');
  expectContradiction(() => allOf(Later, Tags, 'minLength(1)'));
  expect(build).not.toHaveBeenCalled();
  expectContradiction(() => lazy(() => 'string integer')(1));
});

it('leaves the fields of joined objects to the data', () => {
  expectVerdicts(allOf({ a: 'string' }, { a: 'integer' }), [], [{ a: 'a' }, { a: 1 }]);
});

it('leaves the facades and the registry to answer false', () => {
  const expression = 'positive bigint';
  expect([
    t.isit('string integer', 1),
    t.registry.compile(expression)(1n),
    t.isx.match({ n: 1n }, { n: expression }).valid,
    t.typeFilter(1n, { [expression]: () => true, other: () => false }),
  ]).toEqual([false, false, false, false]);
});
