import {
  allOf,
  anyOf,
  arrayOf,
  createKit,
  fallback,
  lazy,
  not,
  oneOf,
  optional,
  recordOf,
  refine,
  schema,
  transform,
  tupleOf,
  withDefault,
} from 'typekit';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { outcome, problems, TEXT } from './helpers.js';

const TOO_DEEP = 'the data has a cycle, or is nested deeper than the limit of 1000 levels';

function nest(levels, innermost, wrap) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** Each takes `self`, and a rule for numbers that counts its calls. They all pass `{ next: …, n: 1, op: 'abs' }`. */
const RECURSIVE = {
  'a tagged union': (self, n) => anyOf('nil', { next: self, n, op: oneOf('neg') }, { next: self, n, op: oneOf('abs') }),
  'a union without a tag': (self, n) => anyOf('nil', { next: self, n, op: /neg/ }, { next: self, n, op: /abs/ }),
  'a union with transforms': (self, n) => {
    const field = transform(n, Math.abs);
    return anyOf('nil', { next: self, n: field, op: /neg/ }, { next: self, n: field, op: /abs/ });
  },
  'a partly tagged union': (self, n) =>
    anyOf('nil', { next: self, n, op: /neg/ }, { next: self, n, op: oneOf('abs') }, { op: oneOf('not') }),
  'an allOf': (self, n) => optional(allOf({ next: self, n }, { next: self, op: 'string' })),
  'an allOf with transforms': (self, n) =>
    optional(allOf({ next: self, n: transform(n, Math.abs) }, { next: self, n, op: withDefault('string', '') })),
  'an allOf of two recursions': (self, n) => {
    const Other = lazy(() => optional({ next: Other, n }));
    return optional(allOf({ next: Other }, { next: self, op: 'string' }, { next: Other, n }));
  },
  'a union of allOfs': (self, n) =>
    anyOf('nil', allOf({ next: self, n }, { op: /neg/ }), allOf({ next: self }, { n, op: /abs/ })),
  'a refinement': (self, n) => optional(refine({ next: self, n, op: 'string' }, () => true, { needs: ['n'] })),
};

describe.each(Object.entries(RECURSIVE))('%s', (_name, create) => {
  let calls = 0;
  const counted = allOf('integer', () => ++calls);
  const Rule = create(
    lazy(() => Rule),
    counted,
  );

  it.each([{}, { unknownKeys: 'refuse' }, TEXT])('takes calls in step with the data, given %j', (options) => {
    const { safeParse } = parser(Rule, options);
    const n = options.from ? '1' : 1;
    for (const innermost of [undefined, { n: 'x' }]) {
      const [few, many] = [20, 200].map((levels) => {
        calls = 0;
        const { success } = safeParse(nest(levels, innermost, (next) => ({ next, n, op: 'abs' })));
        expect(success).toBe(!innermost);
        return calls;
      });
      expect(many).toBeLessThanOrEqual(11 * few);
      expect(many).toBeGreaterThanOrEqual(innermost ? 0 : 200);
      expect(many).toBeLessThan(200 * 15);
    }
  });

  it.each([{}, TEXT])('takes deep data, and names the limit on deeper, given %j', (options) => {
    const { safeParse } = parser(Rule, options);
    const levels = (count) => nest(count, undefined, (next) => ({ next, n: 1, op: 'abs' }));
    // With this many rules at each level, the call stack is full before the limit, for a check too.
    expect(safeParse(levels(600)).issues).toBeUndefined();
    for (const count of [1002, 20_000]) expect(safeParse(levels(count)).issues[0].message).toBe(TOO_DEEP);
  });
});

it.each([{}, TEXT])('has the depth limit of a check, given %j', (options) => {
  const List = lazy(() => ({ next: optional(List) }));
  const Nest = lazy(() => arrayOf(Nest));
  for (const [Rule, wrap, end] of [
    [List, (next) => ({ next }), {}],
    [Nest, (item) => [item], []],
  ]) {
    const [deepest, deeper] = [999, 1000].map((count) => nest(count, end, wrap));
    expect([Rule(deepest), parser(Rule, options).safeParse(deepest).success]).toEqual([true, true]);
    expect([Rule(deeper), outcome(Rule, deeper, options)]).toEqual([false, problems(TOO_DEEP)]);
  }
});

describe('nested keys', () => {
  let calls = 0;
  const eq = allOf(() => ++calls, 'integer');
  const Filters = {
    'a union': (self) => anyOf({ and: arrayOf(self) }, { eq }),
    'a list with a limit': (self) => anyOf({ and: allOf('array maxLength(5)', arrayOf(self)) }, { eq }),
    'alternatives that share a field': (self) =>
      anyOf({ and: arrayOf(self), x: 'string' }, { and: arrayOf(self) }, { eq }),
    'transforms and fallbacks': (self) =>
      anyOf(
        { and: fallback(arrayOf(self), []), x: 'string' },
        transform({ and: arrayOf(self) }, (all) => all),
        { eq },
      ),
    'a lazy list beside a number': (self) => anyOf({ and: lazy(() => anyOf('integer', arrayOf(self))) }, { eq }),
    'a record': (self) => anyOf({ eq }, recordOf('string', arrayOf(self)), recordOf('string', tupleOf(self))),
  };

  it.each(Object.entries(Filters))('take calls in step with their depth, under %s', (_name, create) => {
    const Filter = create(lazy(() => Filter));
    for (const from of ['text', 'form']) {
      const { safeParse } = parser(schema({ f: Filter }), { from });
      for (const value of ['1', 'x']) {
        calls = 0;
        const { success } = safeParse(new URLSearchParams(`f${'[and][0]'.repeat(45)}[eq]=${value}`));
        expect(success).toBe(value === '1');
        expect(calls).toBeLessThan(45 * 20);
      }
    }
  });

  it('name the limit on depth in lists that are sent as objects', () => {
    const Nest = lazy(() => anyOf('integer', arrayOf(Nest)));
    expect(
      outcome(
        Nest,
        nest(20_000, '1', (item) => ({ 0: item })),
        TEXT,
      ).problems[0],
    ).toMatch(TOO_DEEP);
  });
});

it.each([
  ['joined objects', (inner, field) => allOf(inner, field), (inner) => inner],
  ['objects beside a test', (inner, field) => allOf('object', { ...field, inner }, () => true), (inner) => ({ inner })],
  ['unions', (inner, field) => anyOf('null', { ...field, inner }, { other: 'string' }), (inner) => ({ inner })],
  ['fallbacks', (inner, field) => fallback({ ...field, inner }, null), (inner) => ({ inner })],
])('reads text in 40 nested %s without doubling the calls', (_name, wrapRule, wrapInput) => {
  const counted = vi.fn(() => true);
  let level = 0;
  const Rule = nest(40, schema({}), (inner) => wrapRule(inner, { [`k${level++}`]: transform(counted, String) }));
  expect(parser(Rule, TEXT).safeParse(nest(40, {}, wrapInput)).success).toBe(true);
  expect(counted.mock.calls.length).toBeLessThan(40 * 40 * 2);
});

it('lists no keys of a wide object, however many alternatives there are, if they all name the same', () => {
  let listings = 0;
  const ownKeys = (target) => (listings++, Reflect.ownKeys(target));
  const Rule = anyOf(...Array.from({ length: 50 }, (_, index) => ({ a: `atLeast(${49 - index})` })));
  expect([outcome(Rule, new Proxy({ a: 0, b: 1 }, { ownKeys })), listings]).toEqual([{ a: 0 }, 0]);
});

it('merges two recursive outputs in linear time', () => {
  let reads = 0;
  const Other = lazy(() => optional({ next: Other, b: 'nil' }));
  const Self = lazy(() => optional(allOf({ next: Self, a: 'nil' }, { next: Other })));
  const counting = (next) => ({
    get next() {
      reads++;
      return next;
    },
    a: null,
    b: null,
  });
  const output = outcome(Self, nest(300, undefined, counting));
  expect(Object.keys(output.next.next)).toEqual(['next', 'a', 'b']);
  expect(reads).toBeLessThan(300 * 10);
});

it('parses a shared object once', () => {
  const Tree = lazy(() => allOf(arrayOf(Tree), arrayOf(lazy(() => arrayOf(Tree)))));
  const output = outcome(
    Tree,
    nest(60, [], (shared) => [shared, shared]),
  );
  expect(output[0] === output[1]).toBe(true);
});

it('names the limit on a cycle, on a rule that only loops, and under a negation', () => {
  const List = schema({ next: optional(lazy(() => List)) });
  const cycle = {};
  cycle.next = cycle;
  expect(outcome(List, cycle)).toEqual(problems(`next: ${TOO_DEEP}`));
  expect(outcome(schema({ a: not(List), b: {} }), { a: cycle, b: {} })).toEqual(problems(`a: ${TOO_DEEP}`));
  const Loop = lazy(() => anyOf(Loop, 'number'));
  expect([outcome(Loop, '1', TEXT), outcome(Loop, 'x', TEXT)]).toEqual([1, problems(TOO_DEEP)]);
});

it.each(['0', '9', ' ', '1,', 'a', '５', '://', '2026-01-01T00:00:00.0'])('refuses a vast run of %j', (piece) => {
  const kit = createKit({ port: Number.isInteger });
  const { safeParse } = parser(kit.anyOf('port', 'bigint', Date, 'zero'), TEXT);
  const text = `1${piece.repeat(10_000_000 / piece.length)}`;
  for (const tail of ['1', '€']) expect(safeParse(text + tail).issues).toHaveLength(1);
});

it('resolves a lazy rule on first use', () => {
  const later = lazy(() => Later);
  const parsers = [{ unknownKeys: 'refuse' }, TEXT].map((options) =>
    parser(allOf({ a: anyOf(later, 'nil') }, { b: withDefault(later, 2) }), options),
  );
  const Later = schema('number');
  for (const { parse } of parsers) expect(parse({ a: 1 })).toEqual({ a: 1, b: 2 });
});
