import { allOf, anyOf, arrayOf, exact, lazy, nullable, oneOf, optional, recordOf, schema, tupleOf } from 'typekit';
import { expect, it, vi } from 'vitest';
import { errorOf, messagesOf } from '../support/verdicts.js';

const TOO_DEEP = 'the data has a cycle, or is nested deeper than the limit of 1000 levels';
const nest = (depth, wrap, end) => Array.from({ length: depth }).reduce(wrap, end);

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
