import {
  allOf,
  anyOf,
  arrayOf,
  CheckError,
  createKit,
  exact,
  isx,
  lazy,
  mapOf,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  refine,
  schema,
  tupleOf,
  withDefault,
} from 'typekit';
import { describe, expect, it, vi } from 'vitest';
import { nest } from '../support/nest.js';
import { errorOf, messagesOf } from '../support/verdicts.js';

const TOO_DEEP = 'the data has a cycle, or is nested deeper than the limit of 1000 levels';

it('lists 100 issues, says that there are more, and looks no further', () => {
  const never = vi.fn();
  expect(arrayOf('string').issues(Array(100).fill(1))).toHaveLength(100);
  const issues = arrayOf(never).issues(Array(10_000).fill(1));
  expect(issues.slice(99)).toMatchObject([
    { path: [99] },
    { path: [], expected: 'at most 100 issues', message: 'more issues follow: at most 100 are listed' },
  ]);
  expect(never.mock.calls.length).toBeLessThan(110);
});

it('takes 1000 levels, and names the limit past that', () => {
  const Json = lazy(() => anyOf('number', arrayOf(Json), recordOf('string', Json)));
  for (const wrap of [(inner) => [inner], (inner) => ({ inner })]) {
    expect(Json(nest(1000, wrap, 1))).toBe(true);
    expect(Json.issues(nest(1000, wrap, 'bad'))[0].path).toHaveLength(1000);
    for (const depth of [1001, 200_000]) expect(messagesOf(Json, nest(depth, wrap, 1))).toEqual([TOO_DEEP]);
  }
  expect(Json([1])).toBe(true);
});

it('ends on a cycle, however many alternatives lead into it', () => {
  const cycle = {};
  cycle.next = cycle;
  const Node = anyOf(
    lazy(() => ({ next: Node })),
    lazy(() => ({ next: Node, other: 'nil' })),
  );
  expect(messagesOf(Node, cycle)).toEqual([TOO_DEEP]);
  const Chain = schema({ next: optional(lazy(() => Chain)) });
  expect(messagesOf(Chain, cycle)).toEqual([`next: ${TOO_DEEP}`]);
});

it('fails cleanly when a heavy schema fills the call stack first', () => {
  const Heavy = lazy(() => nest(40, (rule) => nullable(allOf('defined', rule)), exact({ next: Heavy })));
  expect(
    messagesOf(
      Heavy,
      nest(999, (next) => ({ next }), null),
    ),
  ).toEqual([TOO_DEEP]);
});

it("does not take a predicate's own endless recursion for deep data", () => {
  const endless = (value) => endless(value) && true;
  expect(errorOf(() => lazy(() => endless)(1))).toBeInstanceOf(RangeError);
});

it('explains a deep failure in a number of steps that is linear in the depth', () => {
  const leaf = vi.fn(() => true);
  const step = (kind) =>
    tupleOf(
      oneOf(kind),
      leaf,
      lazy(() => Tree),
    );
  const Tree = anyOf('null', step('a'), step('b'));
  expect(Tree.issues(nest(500, (inner) => ['b', 0, inner], 'bad'))).toMatchObject([{ path: Array(500).fill(2) }]);
  expect(leaf.mock.calls.length).toBeLessThan(500 * 20);
});

it('forgets a failure once it has explained it', () => {
  const Box = lazy(() => ({ item: 'string' }));
  const box = { item: 1 };
  expect(Box.issues(box)).toHaveLength(1);
  box.item = 'mended';
  expect(Box(box)).toBe(true);
});

it("lets a predicate's exception through at any depth", () => {
  const failure = new Error('no leaves');
  const refuse = () => {
    throw failure;
  };
  const Tree = lazy(() => anyOf(arrayOf(Tree), refuse));
  expect(errorOf(() => Tree(nest(500, (inner) => [inner], 1)))).toBe(failure);
});

describe('what a limit left undecided', () => {
  const kit = createKit();
  const Bad = kit.define('bad', anyOf({ bad: 'defined' }, { and: lazy(() => Bad) }));
  const buried = (depth, end = { bad: 1 }) => nest(depth, (and) => ({ and }), end);

  it.each([
    ['not', not(Bad)],
    ['a double not', not(not(Bad))],
    ["a check's own not", schema(Bad.not)],
    ['a negated word', kit.schema('non-bad')],
    ['a negated word among others', kit.schema('object !bad | nil')],
    ['a negation in a union', anyOf('string', not(Bad))],
    ['a negated word in a union', kit.anyOf('non-bad | nil', 'string')],
    ['a negated word beside a check', createKit({ bad: Bad, list: arrayOf('nil') }).anyOf('non-bad | list')],
    ['a negation in allOf', allOf('object', not(anyOf(Bad, 'string')))],
    ['a negation under lazy', lazy(() => not(Bad))],
  ])('fails %s, naming the limit', (_, check) => {
    expect([check(buried(1001)), messagesOf(check, buried(1001))]).toEqual([false, [TOO_DEEP]]);
  });

  it('fails a negation inside each container', () => {
    const deep = buried(1001);
    expect(messagesOf(schema({ a: not(Bad) }), { a: deep })).toEqual([`a: ${TOO_DEEP}`]);
    expect(messagesOf(mapOf(not(Bad), 'nil'), new Map([[deep, null]]))).toEqual([`[0]: ${TOO_DEEP}`]);
    const wraps = [
      [arrayOf(Bad), [deep]],
      [tupleOf(Bad), [deep]],
      [recordOf('string', Bad), { a: deep }],
      [exact({ a: optional(Bad) }), { a: deep }],
      [anyOf({ kind: oneOf(1), a: Bad }, { kind: oneOf(2) }), { kind: 1, a: deep }],
      [anyOf({ kind: oneOf(1) }, { kind: oneOf(2) }, { a: Bad }), { kind: 3, a: deep }],
    ];
    for (const [check, value] of wraps) {
      expect(messagesOf(not(check), value)).toEqual([TOO_DEEP]);
      expect(messagesOf(check, value)).toEqual([expect.stringContaining(TOO_DEEP)]);
    }
  });

  it('is decided within the limit', () => {
    expect([not(Bad)(buried(1000)), not(Bad)(buried(1000, {}))]).toEqual([false, true]);
  });

  it('is a plain failure to a caller, and to the complement', () => {
    const deep = buried(1001);
    expect([Bad(deep), Bad.not(deep), kit.isit('bad', deep), kit.isit('bad')(deep), kit.isx.bad(deep)]).toEqual([
      false,
      true,
      false,
      false,
      false,
    ]);
  });

  it('includes a cycle, and a rule that comes back to itself', () => {
    const cycle = {};
    cycle.and = cycle;
    const Loop = anyOf(
      'string',
      lazy(() => Loop),
      lazy(() => Loop),
    );
    expect([not(Bad)(cycle), not(Loop)(1), not(Loop)({}), Loop('a')]).toEqual([false, false, false, true]);
  });

  it.each([10, 25, 40, 55, 100])('includes a call stack that is filled by %i combinators for each level', (count) => {
    const Heavy = lazy(() =>
      nest(count, (rule) => nullable(allOf('defined', rule)), anyOf({ bad: 'defined' }, exact({ and: Heavy }))),
    );
    expect(not(Heavy)(buried(999))).toBe(false);
  });

  it.each([8, 12, 16, 24])('is not taken for a getter that throws, at %i combinators for each level', (count) => {
    const afterCalls = (calls) => calls === 0 || !!afterCalls(calls - 1);
    const link = (next) => Object.defineProperty({ next }, 'isSound', { get: () => afterCalls(50) });
    const Heavy = lazy(() => ({
      isSound: 'truthy',
      next: nest(count, (rule) => nullable(allOf('defined', rule)), Heavy),
    }));
    expect(not(Heavy)(nest(999, link, null))).toBe(false);
  });

  it('does not fail an alternative that passes', () => {
    const Tree = arrayOf(lazy(() => Tree));
    const Either = anyOf(Tree, 'jsonValue');
    const deep = nest(1500, (inner) => [inner], []);
    expect([Tree(deep), Either(deep), lazy(() => Either)(deep)]).toEqual([false, true, true]);
  });
});

it('counts a level once, however many lazy rules enter it', () => {
  const Chain = lazy(() => lazy(() => optional({ next: Chain })));
  expect([501, 1000, 1001].map((depth) => Chain(nest(depth, (next) => ({ next }), undefined)))).toEqual([
    true,
    true,
    false,
  ]);
});

it('counts depth, and not the number of objects', () => {
  const Tree = lazy(() => arrayOf(Tree));
  expect(Tree(Array.from({ length: 2000 }, () => [[]]))).toBe(true);
});

it('keeps the state of one run from a check that a predicate calls', () => {
  const Chain = lazy(() => optional({ next: Chain }));
  const chain = (depth) => nest(depth, (next) => ({ next }), undefined);
  const cycle = {};
  cycle.next = cycle;
  const Outer = lazy(() => anyOf(arrayOf(Outer), (value) => !Chain(cycle) && Chain(value)));
  expect(Outer(nest(600, (inner) => [inner], chain(600)))).toBe(true);
});

describe('a message stays short', () => {
  it('for a huge key, which the path keeps whole', () => {
    const key = 'k'.repeat(6e6);
    const error = errorOf(() => recordOf('string', arrayOf('string')).assert({ [key]: Array(101).fill(0) }));
    expect(error).toBeInstanceOf(CheckError);
    expect(error.issues[0].message).toBe(`["${'k'.repeat(100)}…"][0]: expected string, got number`);
    expect(error.issues[0].path[0] === key).toBe(true);
    const [text] = isx.match({ a: { [key]: 1 } }, { a: recordOf('string', 'nil') }).errors;
    expect(text).toBe(`a."${'k'.repeat(100)}…": expected nil, got number`);
  });

  it('for a long path', () => {
    const Chain = lazy(() => ({ a: optional(Chain) }));
    const messageAt = (depth) =>
      messagesOf(
        Chain,
        nest(depth, (a) => ({ a }), 1),
      )[0].split(':')[0];
    expect(messageAt(32)).toBe(`a${'.a'.repeat(31)}`);
    expect(messageAt(900)).toBe(`a${'.a'.repeat(15)}…${'.a'.repeat(16)}`);
  });

  it('for a long class name, and one line for any name', () => {
    const instanceOf = (name) => Object.create({ constructor: { name } });
    expect(messagesOf(schema('nil'), instanceOf('C'.repeat(1e6)))).toEqual([`expected nil, got "${'C'.repeat(100)}…"`]);
    expect(messagesOf(schema('nil'), instanceOf('A\nB'))).toEqual(['expected nil, got "A\\nB"']);
    expect(messagesOf(exact({}), { 'a\u2028\u0085': 1 })).toEqual([
      '["a\\u2028\\u0085"]: expected no such key, got number',
    ]);
  });
});

describe("a predicate's own exception reaches the caller", () => {
  const chainEndingIn = (predicate) => {
    const Chain = lazy(() => anyOf({ next: Chain }, predicate));
    return Chain;
  };

  it('from deep in the data', () => {
    const error = new RangeError('no such account');
    const Chain = chainEndingIn(() => {
      throw error;
    });
    expect(errorOf(() => Chain(nest(100, (next) => ({ next }), {})))).toBe(error);
  });

  it('when it fills the call stack near the top of the data', () => {
    const endless = (value) => !endless(value);
    expect(errorOf(() => chainEndingIn((value) => value && endless(value))({ next: {} }))).toBeInstanceOf(RangeError);
  });
});

it.each([
  ['an array', (rule) => arrayOf(rule), (items) => items],
  ['a record', (rule) => recordOf('string', rule), (items) => ({ ...items })],
])('stops looking for issues in %s once it has enough', (_, collectionOf, build) => {
  const seen = new Set();
  collectionOf((item) => !seen.add(item)).issues(build(Array.from({ length: 1000 }, (_, index) => index)));
  expect(seen.size).toBe(101);
});

it('converts for a refinement no deeper than the limit, where another alternative takes the rest', () => {
  const Node = schema({
    next: anyOf(
      lazy(() => Node),
      {},
    ),
    name: withDefault('string', 'none'),
  });
  const Named = refine(Node, ({ next }) => next.name === 'none');
  const cycle = {};
  cycle.next = cycle;
  let deep = {};
  for (let level = 0; level < 20_000; level++) deep = { next: deep };
  for (const value of [cycle, deep]) expect([Named(value), not(Named)(value)]).toEqual([true, false]);
});
