// Some platforms allow `new Function` while a module loads, and forbid it in a handler.
import * as t from 'typekit';
import { compile, setAutoCompile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectRefusal } from '../support/verdicts.js';
import { nest } from './agreement.js';

const { allOf, anyOf, arrayOf, decode, lazy, loose, oneOf, optional, recordOf, schema, setOf, withDefault } = t;

setAutoCompile(false);
afterEach(() => vi.unstubAllGlobals());

/** Forbids `Function` from now on, and gives the list of attempts. */
function forbid() {
  const attempts = [];
  const construct = (_target, [, text]) => {
    attempts.push(text);
    throw new EvalError('Code generation from strings disallowed');
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return attempts;
}

/** A predicate that tells whether generated code has called its rule's test: that code alone has no file. */
function createProbe() {
  const probe = () => probe.callers.add(/eval at/.test(new Error().stack.split('\n')[3]));
  probe.callers = new Set();
  return probe;
}

const tagged = (a) =>
  anyOf({ kind: oneOf('a'), a }, { kind: oneOf('b'), v: oneOf(1), a }, { kind: oneOf('b'), v: oneOf(2) });
const TAGGED = [
  { kind: 'a', a: 1 },
  { kind: 'b', v: 1, a: 1 },
  { kind: 'b', v: 2 },
];
const lower = t.transform('string', (text) => text.toLowerCase());

const SCHEMAS = {
  'a tagged union': (a) => [tagged(a), TAGGED],
  'a union without a tag': (a) => [
    anyOf({ s: lower }, { a: { a } }, arrayOf({ a })),
    [{ s: 'A' }, { s: 'A', a: { a: 1 } }, [{ a: 1 }]],
  ],
  'a union with a default in a later alternative': (a) => [
    anyOf({ s: lower, a }, { n: withDefault('integer', 7) }),
    [{ s: 'A', a: 1, n: 1 }],
  ],
  'a union inside a union': (a) => [
    anyOf(t.message(anyOf({ s: lower }, { a }), 'Wrong'), { s: 'integer' }),
    [{ a: 1, s: 1 }],
  ],
  'a join': (a) => [allOf({ id: lower }, tagged(a), 'object'), TAGGED.map((value) => ({ ...value, id: 'A' }))],
  'a join with later keys': (a) => [allOf({ id: lower }, anyOf({ s: 'string' }, { a })), [{ id: '', s: '', a: 1 }]],
  'optional members': (a) => [allOf({ x: optional({ a }) }, { x: withDefault({}, { a: 1 }) }), [{}, { x: { a: 1 } }]],
  'a default, a Set and an output rule': (a) => [
    schema({ d: withDefault({ a }, { a: 1 }), s: setOf({ a }), j: decode('string', JSON.parse, loose({ a })) }),
    [{ s: new Set([{ a: 1 }]), j: '{"a":1}' }],
  ],
  'a record of numbers': (a) => [recordOf('integer', { a }), [{ 7: { a: 1 } }]],
  'a deep schema': (a) => [schema(nest(150, (x) => ({ x }), { a })), [nest(150, (x) => ({ x }), { a: 1 })]],
};

describe.each(Object.entries(SCHEMAS))('%s', (_name, create) => {
  it.each([{}, { unknownKeys: 'refuse' }])('needs no more code once a parser is compiled, given %j', (options) => {
    const [Rule, values] = create(createProbe());
    const expected = values.map(parser(Rule, options).parse);
    const probe = createProbe();
    const { parse } = compile(parser(create(probe)[0], options), { strict: true });
    probe.callers.clear();
    const attempts = forbid();
    expect([values.map(parse), attempts, [...probe.callers]]).toEqual([expected, [], [true]]);
  });

  it('needs no more code once a check is compiled', () => {
    const [Rule, values] = create(() => true);
    const check = compile(Rule, { strict: true });
    const attempts = forbid();
    expect([values.every((value) => check(value)), attempts]).toEqual([true, []]);
  });
});

describe('a lazy rule', () => {
  const createTree = (a, id) => {
    const build = vi.fn(() => Tree);
    const self = lazy(build);
    const Tree = allOf(
      { kids: allOf(arrayOf(self), 'maxLength(9)'), id, up: optional(self) },
      { up: optional(self) },
      anyOf({ kind: oneOf('a'), a }, { kind: oneOf('b'), next: self }),
      'object',
    );
    return { Tree, build };
  };
  const leaf = { kids: [], id: 'a', kind: 'a', a: 1 };
  const tree = { kids: [leaf], id: 'a', kind: 'b', next: leaf, up: leaf };

  it('is not built by compile, which generates all around it', () => {
    const probe = createProbe();
    const { Tree, build } = createTree(probe, 'string');
    const [check, { parse }] = [compile(Tree), compile(parser(Tree))];
    compile(parser(Tree, { from: 'form' }));
    expect(build).not.toHaveBeenCalled();
    forbid();
    expect([parse(leaf), [...probe.callers]]).toEqual([leaf, [true]]);
    expect([parse(tree), check(tree)]).toEqual([tree, true]);
  });

  it('is generated too with eager', () => {
    const { Tree } = createTree(() => true, lower);
    const [check, { parse }] = [compile(Tree, { eager: true }), compile(parser(Tree), { eager: true })];
    const attempts = forbid();
    expect([parse(tree), check(tree), attempts]).toEqual([tree, true, []]);
  });

  it('stops at a limit with eager, if it builds a new rule at each level', () => {
    const list = () => optional({ next: lazy(() => list()) });
    const long = nest(300, (next) => ({ next }), {});
    expect([compile(list(), { eager: true })(long), compile(parser(list()), { eager: true }).parse(long)]).toEqual([
      true,
      long,
    ]);
  });

  it('throws with eager what its first use would', () => {
    const Early = schema({ a: lazy(() => Late) });
    for (const source of [Early, parser(Early)]) expect(() => compile(source, { eager: true })).toThrow(ReferenceError);
    const Late = allOf(lower, 'non-empty');
    expect(() => compile(parser(Early), { eager: true })).toThrow('In allOf');
    expectRefusal(() => compile(Early, { eager: 1 }), '"eager" must be a boolean, got number');
  });
});
