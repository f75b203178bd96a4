import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { email } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { foreign, sample } from '../support/realms.js';
import { errorOf, expectRefusal, expectVerdicts, messagesOf } from '../support/verdicts.js';
import { compiled, expectBoth, nest, range, whilePolluted } from './agreement.js';

const { allOf, anyOf, arrayOf, exact, lazy, not, oneOf, optional, recordOf, schema, tupleOf } = t;

const fail = () => {
  throw new RangeError('thrown on purpose');
};

afterEach(() => vi.unstubAllGlobals());

describe('the compiled check', () => {
  const User = schema({ id: 'positive integer', tags: arrayOf('string') });
  const [good, bad] = [1, 0].map((id) => ({ id, tags: ['a'] }));

  it('has every variant', () => {
    const quick = compiled(User);
    expect(quick).not.toBe(User);
    expect([good, bad, good].filter(quick)).toEqual([good, good]);
    expect([quick.not(good), quick.curry()(good), quick.assert(good)]).toEqual([false, true, good]);
    expect(errorOf(() => quick.assert(bad))).toBeInstanceOf(t.CheckError);
    expect(quick['~standard'].validate(bad)).toEqual(User['~standard'].validate(bad));
  });

  it('is a rule, a word, a base for derived schemas, and can be compiled again', () => {
    const quick = compiled(User);
    expectBoth(quick, [good], [bad]);
    expect(messagesOf(arrayOf(quick), [bad])).toEqual(messagesOf(arrayOf(User), [bad]));
    expectBoth(t.createKit({ user: quick }).schema({ owner: 'user' }), [{ owner: good }], [{ owner: bad }]);
    expectBoth(t.pick(quick, 'tags'), [bad], [{}]);
    expectBoth(exact(quick), [good], [{ ...good, more: 1 }]);
  });

  it('gives the same parser and the same JSON Schema', () => {
    const Page = schema({ size: t.withDefault('integer', 10), users: arrayOf(compiled(User)) });
    expect(parser(compiled(Page), { from: 'text' }).parse({ users: [{ id: '1', tags: 'a' }] })).toEqual({
      size: 10,
      users: [good],
    });
    const Tree = schema({ parts: arrayOf(lazy(() => Tree)) });
    const QuickTree = compiled(schema({ parts: arrayOf(lazy(() => QuickTree)) }));
    for (const check of [Page, email]) expect(toJsonSchema(compiled(check))).toEqual(toJsonSchema(check));
    expect(toJsonSchema(QuickTree)).toEqual(toJsonSchema(Tree));
  });

  it('takes the parameters that its check takes', () => {
    const { registry } = t.createKit({ above: (value, min) => value > min });
    const above = compiled(registry.get('above'));
    expect([above(2, 1), above(1, 2), above.curry(1)(2)]).toEqual([true, false, true]);
    expect(above.issues(1, 2)).toEqual(registry.get('above').issues(1, 2));
    expectBoth(registry.get('inRange').curry(1, 9), [1], [10]);
  });

  it('refuses what is no check, and bad options', () => {
    const refusal = 'The argument of compile must be a check or a parser, such as schema(rule) gives, got';
    expectRefusal(() => compile({ id: 'string' }), `${refusal} object`);
    expectRefusal(() => compile(t.isString), `${refusal} function`);
    expectRefusal(() => compile(User.not), `${refusal} function`);
    expectRefusal(() => compile(User, null), 'The options must be an object, got null');
    expectRefusal(() => compile(User, { strict: 'yes' }), '"strict" must be a boolean, got string');
  });
});

describe('each kind of rule', () => {
  const same = (x) => x;
  /** Each has a function that puts a rule inside, and one that puts a value in the same place. */
  const AROUND = [
    ['schema', (rule) => schema({ rule }), (x) => ({ rule: x })],
    ['exact', (rule) => exact({ rule }), (x) => ({ rule: x })],
    ['arrayOf', arrayOf, (x) => [x]],
    ['tupleOf', tupleOf, (x) => [x]],
    ['recordOf', (rule) => recordOf('string', rule), (x) => ({ key: x })],
    ['setOf', t.setOf, (x) => new Set([x])],
    ['mapOf', (rule) => t.mapOf(rule, rule), (x) => new Map([[x, x]])],
    ['allOf', (rule) => allOf('object', rule), same],
    ['anyOf', (rule) => anyOf(rule, 'string'), same],
    ['a tagged anyOf', (rule) => anyOf({ tag: oneOf(1), rule }, { tag: oneOf(2) }), (x) => ({ tag: 1, rule: x })],
    ['not', (rule) => not(not(rule)), same],
    ['lazy', (rule) => lazy(() => rule), same],
    ['optional and nullable', (rule) => optional(t.nullable(rule)), same],
    ['withDefault', (rule) => t.withDefault(rule, Object), same],
    ['refine', (rule) => t.refine(rule, Boolean), same],
    ['message, annotate and transform', (rule) => t.message(t.annotate(t.transform(rule, String), {}), 'no'), same],
    ['a word', (rule) => t.createKit({ rule }).schema('rule'), same],
    ['deep nesting', (rule) => nest(70, arrayOf, rule), (x) => nest(70, Array.of, x)],
  ];

  // The interpreter asks whether a field is the object's own, and generated code has no need to.
  it.each(AROUND)('%s runs generated code for the rules inside it', (_, around, wrap) => {
    const check = around(schema({ x: 'number' }));
    const getOwnPropertyDescriptor = vi.fn(Reflect.getOwnPropertyDescriptor);
    const value = wrap(new Proxy({ x: 1 }, { getOwnPropertyDescriptor }));
    expect(compiled(check)(value)).toBe(true);
    expect(getOwnPropertyDescriptor).not.toHaveBeenCalled();
    expect(check(value)).toBe(true);
    expect(getOwnPropertyDescriptor).toHaveBeenCalled();
  });

  const aroundValidator = ['isx.schema', (rule) => schema(t.isx.schema({ rule })), (x) => ({ rule: x })];

  it.each([...AROUND, aroundValidator])(
    '%s hands on an undecided verdict, which no negation passes',
    (_, around, wrap) => {
      const List = schema({ next: optional(lazy(() => List)) });
      const cycle = {};
      cycle.next = cycle;
      expectBoth(around(List), [wrap({})], [wrap(cycle)]);
      expectBoth(not(around(List)), [wrap({ next: 1 })], [wrap(cycle)]);
    },
  );

  it("takes formats, classes, sticky patterns and another library's schemas", () => {
    const good = { email: 'a@example.org', at: foreign('new Date()'), code: 'aa', size: 1 };
    const spoilt = Object.keys(good).map((key) => ({ ...good, [key]: 'b' }));
    expectBoth(schema({ email, at: Date, code: /a/gy, size: z.number() }), [good, good, good], spoilt);
  });

  it('tells literals apart as the check does', () => {
    const symbol = Symbol('one');
    expectBoth(oneOf(0, 1n, symbol, undefined), [0, -0, 1n, symbol, undefined], [1, '0', null, Symbol('one')]);
    expectBoth(oneOf(NaN, 1), [NaN, 1], [0]);
    expectBoth(anyOf({ tag: oneOf(NaN) }, { tag: oneOf(0), n: 'number' }), [{ tag: NaN }], [{ tag: -0 }, { tag: 1 }]);
  });

  it('reads number keys and symbol keys', () => {
    const key = Symbol('key');
    expectBoth(recordOf('integer', 'string'), [{ 7: 'x' }], [{ '07': 'x' }, { 7: 7 }, new Map()]);
    expectBoth(schema({ [key]: 'string', 0: 'number' }), [{ [key]: '', 0: 0 }], [{ 0: 0 }, { [key]: '' }]);
  });

  it('tries the alternatives without a tag, and a second tag', () => {
    const Shape = anyOf(
      { kind: oneOf('a'), size: oneOf(1), one: 'string' },
      { kind: oneOf('a'), size: oneOf(2), two: 'string' },
      { kind: optional(oneOf('b')), b: 'string' },
      { any: 'string' },
      arrayOf('string'),
    );
    const accepted = [{ kind: 'a', size: 2, two: '' }, { b: '' }, { kind: 'a', any: '' }, { kind: 'z', any: '' }, ['']];
    expectBoth(Shape, accepted, [
      { kind: 'a', size: 1, two: '' },
      { kind: 'z', b: '' },
      Object.assign(fail, { b: '' }),
    ]);
  });
});

describe('keys, literals and patterns', () => {
  it('stay data, whatever they hold', () => {
    const sources = [];
    vi.stubGlobal(
      'Function',
      new Proxy(Function, { construct: (_, args) => sources.push(...args) && Reflect.construct(_, args) }),
    );
    const endings = ["'", '"', '`${', '\\', '\n', '\r\n', '\u2028', '*/', '//', '</script>', '\0', '\ud800'];
    for (const ending of endings) {
      const text = `MARK${ending}]; throw 1; [${ending}`;
      const pattern = new RegExp(text.replace(/[$*[\]\\{]/g, '\\$&'));
      const check = anyOf(exact({ [text]: oneOf(text), pattern }), { [text]: oneOf(`${text}2`) });
      expectBoth(t.message(check, text), [{ [text]: text, pattern: text }], [{ [text]: text }, { [text]: '' }]);
    }
    expect(sources.join()).toContain('switch');
    expect(sources.join()).not.toContain('MARK');
  });

  it.each(['__proto__', 'constructor', 'toString', 'value', 'constant0', ''])('may be %j', (key) => {
    expectBoth(schema({ [key]: 'defined' }), [{ [key]: 1 }], [{}, Object.create(null), foreign('{}')]);
  });
});

describe('values that fight back', () => {
  const throwing = (object, key) => Object.defineProperty(object, key, { get: fail, enumerable: true });
  const anything = not('bigint');

  it('fails a part that cannot be read', () => {
    const broken = [sample('a revoked Proxy'), sample('throwing traps')];
    expectBoth(schema({ a: anything }), [{}], [throwing({}, 'a'), ...broken]);
    expectBoth(recordOf('string', anything), [{}], [throwing({}, 'a'), ...broken]);
    expectBoth(arrayOf(anything), [[1]], [throwing([], 0), new Proxy([], { get: fail }), ...broken]);
    expectBoth(tupleOf(anything), [[1]], [throwing([], 0), ...broken]);
    expectBoth(anyOf({ a: optional(oneOf(1)) }, { a: oneOf(2) }), [{}], [throwing({}, 'a'), ...broken]);
  });

  it('reads a field through a Proxy whose other traps throw', () => {
    const behind = (...traps) => new Proxy({ a: 1 }, Object.fromEntries(traps.map((trap) => [trap, fail])));
    const readable = ['getOwnPropertyDescriptor', 'getPrototypeOf', 'has', 'ownKeys'].map((trap) => behind(trap));
    expectBoth(schema({ a: 'number' }), readable, [behind('getOwnPropertyDescriptor', 'getPrototypeOf')]);
  });

  it("lets a predicate's exception reach the caller", () => {
    const cases = [
      [schema({ a: fail }), { a: 1 }],
      [arrayOf(not(fail)), [1]],
      [recordOf(fail, 'number'), { a: 1 }],
      [t.refine({}, fail), {}],
      [anyOf({ tag: oneOf(1), a: lazy(() => fail) }, { tag: oneOf(2) }), { tag: 1 }],
    ];
    for (const [check, value] of cases) expect(() => compiled(check)(value)).toThrow('thrown on purpose');
  });

  it.each([true, false])('sees a pollution (enumerable: %s) that comes after the code is optimised', (enumerable) => {
    const quick = compiled(schema({ isAdmin: 'boolean' }));
    expect(range(100_000, (index) => quick(index % 2 ? {} : { isAdmin: true })).filter(Boolean)).toHaveLength(50_000);
    const inherited = Object.create({ isAdmin: true });
    const verdicts = () => [{}, { isAdmin: true }, inherited].map(quick);
    expect(whilePolluted({ isAdmin: true }, enumerable, verdicts)).toEqual([false, true, true]);
  });
});

describe('recursion', () => {
  it('leaves what is too deep undecided, under a negation too', () => {
    const Bad = anyOf({ bad: 'defined' }, { and: lazy(() => Bad) });
    const chain = (depth, core) => nest(depth, (and) => ({ and }), core);
    const cycle = {};
    cycle.and = cycle;
    expectBoth(Bad, [chain(1000, { bad: 1 })], [chain(1001, { bad: 1 }), cycle]);
    expectBoth(not(Bad), [chain(1000, {})], [chain(1001, { bad: 1 }), chain(1001, {}), cycle]);
    expectBoth(not(anyOf(Bad, 'string')), [{}], [cycle]);
    expectBoth(anyOf(Bad, 'object'), [cycle], [1]);
    expect(compiled(Bad).not(cycle)).toBe(true);
  });

  it('decides each object once in a run', () => {
    const isLeaf = vi.fn((value) => value === 0);
    const inner = lazy(() => Sum);
    const Sum = compiled(anyOf(isLeaf, { arg: inner, neg: 'boolean' }, { arg: inner, abs: 'boolean' }));
    expect(Sum(nest(50, (arg) => ({ arg, abs: true }), 0))).toBe(true);
    // Each of the outermost two alternatives starts a run.
    expect(isLeaf).toHaveBeenCalledTimes(1 + 2 * 51);
  });

  it('builds no lazy rule before a value needs it', () => {
    const getRule = vi
      .fn()
      .mockImplementationOnce(fail)
      .mockImplementationOnce(fail)
      .mockReturnValue({ tag: oneOf(2) });
    const quick = compiled(anyOf({ tag: oneOf(1) }, lazy(getRule)));
    expect(getRule).not.toHaveBeenCalled();
    expect(() => quick({ tag: 2 })).toThrow('thrown on purpose');
    expectVerdicts(quick, [{ tag: 1 }, { tag: 2 }], [{ tag: 3 }]);
  });
});

describe('where the platform forbids generating code', () => {
  const forbid = () => vi.stubGlobal('Function', new Proxy(Function, { construct: fail }));

  it('gives the check itself, or throws if strict', () => {
    const check = schema({ a: 'string' });
    compiled(check);
    forbid();
    expect(compile(check)).toBe(check);
    expect(errorOf(() => compiled(email))).toMatchObject({
      name: 'EvalError',
      message: 'compile needs new Function, which this platform forbids',
      cause: { message: 'thrown on purpose' },
    });
  });

  it('still answers when only the start of a program may generate it', () => {
    const List = compiled(anyOf({ tag: oneOf('end') }, { tag: oneOf('more'), rest: lazy(() => ({ list: List })) }));
    forbid();
    const more = (list) => ({ tag: 'more', rest: { list } });
    expectVerdicts(List, [more({ tag: 'end' })], [more({ tag: 'more' })]);
  });
});

it.each([
  ['a later key', [{ a: 'number' }, { b: 'number' }], { a: 1, b: 2, c: 3 }, { a: 1, b: 2 }],
  ['a later record', [{ a: 'number' }, t.recordOf('string', 'number')], { a: 1, b: 2 }, { a: 1, b: 2 }],
  ['a field that fails late', [{ a: 'number' }, 'null', { a: 'string' }], { a: 'x' }, { a: 'x' }],
  ['an exact object', [t.exact({ a: 'number' }), t.loose({ a: 'number' })], { a: 1, b: 2 }, { a: 1, b: 2 }],
  ['a transform that is ruled out', [{ a: t.transform('string', JSON.parse), b: 'odd' }, {}], { a: '{', b: 2 }, {}],
])('parses a union without a tag, with %s', (_name, alternatives, input, output) => {
  expect(compile(parser(t.anyOf(...alternatives)), { strict: true }).parse(input)).toEqual(output);
});

it('leaves out of an open object what it inherits', () => {
  const { parse } = compile(parser(t.loose({ a: 'number' })), { strict: true });
  expect(whilePolluted({ b: 1 }, true, () => Object.keys(parse({ a: 1, c: 2 })))).toEqual(['a', 'c']);
});
