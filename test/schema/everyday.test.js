import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { expectCalls, expectRefusal, expectVerdicts } from '../support/verdicts.js';

const { anyOf, arrayOf, deepPartial, fieldsOf, lazy, oneOf, optional, schema, withDefault } = t;

it('keeps unknown a class name in isit and typeFilter, and a type name in is.type', () => {
  const instance = new (class unknown {})();
  expectVerdicts(t.isit('unknown'), [instance], [1, {}]);
  expectVerdicts((value) => t.typeFilter(value, { unknown: () => true, other: () => false }), [instance], [1, {}]);
  expect([t.is.type(1), t.is.type(new Map()), t.is(1).unknown(), schema({ a: 'unknown' })({})]).toEqual([
    'number',
    'unknown',
    true,
    true,
  ]);
});

it.each(['unknown', 'unique', 'startsWith', 'endsWith'])("lets a user's word be named %s", (name) => {
  const { isit, typeFilter } = t.createKit({ [name]: (value) => value === 7 });
  expectVerdicts(isit(name), [7], ['a', []]);
  expectVerdicts((value) => typeFilter(value, { [name]: () => true, other: () => false }), [7], ['a']);
});

it('tests the ends of a string', () => {
  expectVerdicts(schema('startsWith("a") endsWith("z")'), ['az', 'a-z'], ['za', 'a', ['az']]);
  expectRefusal(() => t.isStartsWith('a', 1), 'startsWith: the prefix must be a string, got number');
});

describe('unique', () => {
  it('goes by deep equality', () => {
    const cycle = () => ((list) => list.push(list) && list)([]);
    expectVerdicts(
      t.isUnique,
      [[], [1, '1', [1], [[1]]], [{ a: 1 }, { a: 1, b: undefined }], [new Date(0), new Date(1)], [() => {}, () => {}]],
      [
        [NaN, NaN],
        [0, -0],
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        [new Set([{}]), new Set([{}])],
        [cycle(), cycle()],
        new Array(2 ** 31),
        'ab',
      ],
    );
  });

  it('reads each item a fixed number of times', () => {
    let reads = 0;
    const item = (id) => ({ get id() { return ++reads && id; } }); // prettier-ignore
    expect(t.isUnique(Array.from({ length: 5000 }, (_, id) => item(id)))).toBe(true);
    expect(reads).toBe(5000);
  });

  it('reads a tree in step with its depth, when it is asked on every level', () => {
    const Tree = t.schema({ kids: t.allOf('array unique', t.arrayOf(t.lazy(() => Tree))) });
    const readsAt = (depth) => {
      let reads = 0;
      const node = (kids) => ({ get kids() { return ++reads && kids; } }); // prettier-ignore
      let tree = node([node([])]);
      for (let level = 0; level < depth; level++) tree = node([node([]), tree]);
      expect(Tree(tree)).toBe(true);
      return reads;
    };
    expect(readsAt(400)).toBeLessThan(11 * readsAt(40));
  });

  it('finds equal items beside a deeper one, and items that are equal through a shared object', () => {
    const deep = [[[1]]];
    expectVerdicts(
      t.isUnique,
      [[[[1]], [[2]], [[[1]]]], [[[]], [[[]]]]], // prettier-ignore
      [[[[1]], [[1]], [[[[1]]]]], [[deep], [deep]], [[deep, [[[1]]]], [deep, deep]]], // prettier-ignore
    );
  });
});

it('compares bigints with a bigint, and Dates with a Date', () => {
  const [early, late] = [new Date(0), new Date(1)];
  expectCalls(
    t.isAtLeast,
    [
      [5n, 5n],
      [late, early],
      [Infinity, Infinity],
    ],
    [
      [4n, 5n],
      [6, 5n],
      [1, early],
      [new Date(NaN), early],
    ],
  );
  expectCalls(
    t.isLessThan,
    [
      [4n, 5n],
      [early, late],
    ],
    [
      [5n, 5n],
      [early, new Date(0)],
      [early, 5],
    ],
  );
  expect([t.isx(5n).atMost(5n), t.pwn.greaterThan(late, early)]).toEqual([true, true]);
  expect(() => t.isAtMost(early, new Date(NaN))).toThrow('got Invalid Date');
});

it('passes anything under fallback, as a check', () => {
  const Sort = schema({ sort: t.fallback(oneOf('asc'), 'asc') });
  for (const check of [Sort, compile(Sort)]) expectVerdicts(check, [{}, { sort: 5 }], [null]);
});

describe('deepPartial', () => {
  const Node = schema({ id: 'integer', next: optional(lazy(() => Node)) });
  const Patch = deepPartial({
    owner: withDefault(t.exact({ name: 'string', role: withDefault('string', 'guest') }), { name: 'Ada' }),
    lines: arrayOf({ sku: 'string' }),
    byId: t.recordOf('string', t.nullable({ n: 'integer' })),
    node: Node,
  });

  it('makes fields optional at every depth, and leaves items whole', () => {
    const accepted = [{}, { owner: {} }, { byId: { a: {}, b: null } }, { node: { next: { next: {} } } }];
    expectVerdicts(Patch, accepted, [{ lines: [{}] }, { owner: { admin: true } }, { node: { next: { id: '1' } } }]);
  });

  it('fills in no default', () => {
    for (const patch of [{}, { owner: {} }]) expect(parser(Patch).parse(patch)).toStrictEqual(patch);
  });

  it("keeps the refinement of a field, and never loses an object's", () => {
    expectVerdicts(deepPartial({ n: t.refine('number', (n) => n > 0) }), [{}], [{ n: 0 }]);
    expect(() => deepPartial({ pair: t.refine({ a: 'number' }, () => true) })).toThrow(
      "would lose the schema's refinement",
    );
  });
});

it('derives from each alternative of a union', () => {
  const Shape = anyOf({ kind: oneOf('disc'), radius: 'number' }, { kind: oneOf('box'), side: optional('number') });
  expectVerdicts(t.pick(Shape, 'kind', 'side'), [{ kind: 'disc' }], [{ kind: 'box', side: 'a' }]);
  expectVerdicts(t.omit(Shape, 'radius'), [{ kind: 'disc' }], [{ kind: 'line' }]);
  expectVerdicts(t.partial(Shape), [{ kind: 'disc' }], [{}, { kind: 'disc', radius: 'a' }]);
  expectVerdicts(t.required(Shape), [{ kind: 'box', side: 1 }], [{ kind: 'box' }]);
  expect(t.extend(Shape, { id: 'integer' }).issues({ kind: 'box' })).toMatchObject([{ path: ['id'] }]);
  expectRefusal(() => t.pick(Shape, 'sides'), 'pick: the schema has no field "sides"');
});

it('gives the fields of a schema as checks, which may be spread', () => {
  const fields = fieldsOf(t.annotate({ id: 'integer', role: withDefault('string', 'guest') }, { title: 'User' }));
  expectVerdicts(fields.id, [1], [1.5]);
  const Wider = schema({ ...fields, email: 'string' });
  expectVerdicts(Wider, [{ id: 1, email: '' }], [{ id: 1 }, { email: '' }]);
  expect(parser(Wider).parse({ id: 1, email: '' }).role).toBe('guest');
  expectRefusal(() => fieldsOf(arrayOf('string')), 'fieldsOf takes an object of rules, or the schema of one');
});
