import * as t from 'typekit';
import { allOf, anyOf, arrayOf, exact, lazy, message, oneOf, optional, recordOf, refine, schema } from 'typekit';
import { transform, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { foreign } from '../support/realms.js';
import { errorOf, expectRefusal } from '../support/verdicts.js';
import { outcome, problems } from './helpers.js';

const User = schema({ id: 'integer', tags: arrayOf('string'), nick: optional('string') });

describe('a parser', () => {
  it('is a plain object whose three ways agree, and only the error has paths in front', () => {
    const { parse, safeParse, parseAsync, safeParseAsync, '~standard': standard, ...rest } = parser(User);
    expect([parseAsync, safeParseAsync]).toEqual([expect.any(Function), expect.any(Function)]);
    const good = { id: 1, tags: [] };
    expect([rest, parse(good), safeParse(good), standard.validate(good)]).toStrictEqual([
      {},
      good,
      { success: true, value: good },
      { value: good },
    ]);
    const bad = { id: 'secret', tags: [1] };
    const issues = [
      {
        path: ['id'],
        code: 'integer',
        params: [],
        expected: 'integer',
        received: 'string',
        message: 'expected integer, got string',
      },
      {
        path: ['tags', 0],
        code: 'string',
        params: [],
        expected: 'string',
        received: 'number',
        message: 'expected string, got number',
      },
    ];
    expect([safeParse(bad), standard.validate(bad)]).toStrictEqual([{ success: false, issues }, { issues }]);
    expect(errorOf(() => parse(bad))).toBeInstanceOf(t.CheckError);
    expect(errorOf(() => parse(bad)).issues).toEqual(User.issues(bad));
  });

  it.each([
    [[{ id: 'integer' }], 'The first argument of parser must be a check, such as schema(…) returns, got object'],
    [[() => true], 'The first argument of parser must be a check, such as schema(…) returns, got function'],
    [[t.isx.inRange], '"inRange" takes parameters: give them with curry'],
    [[User, 'text'], 'The options must be an object, got string'],
    [[User, { from: 'json' }], '"from" must be "text" or "form", got "json"'],
    [[User, { unknownKeys: 'strip' }], '"unknownKeys" must be "drop" or "keep" or "refuse", got "strip"'],
    [[User, { form: 'text' }], 'Unknown option "form": there are "from" and "unknownKeys"'],
  ])('refuses bad arguments (%#)', (args, text) => expectRefusal(() => parser(...args), text));

  it('builds every container that a rule describes, and hands any other value on', () => {
    const Rule = schema({
      list: arrayOf({}),
      pair: t.tupleOf('date'),
      set: t.setOf({}),
      map: t.mapOf('string', {}),
      record: recordOf('string', {}),
      json: 'jsonValue',
    });
    const item = { extra: 1 };
    const [date, json] = [new Date(0), { a: [] }];
    const input = { list: [item], pair: [date], set: new Set([item]), map: new Map([['k', item]]), record: { item } };
    const output = parser(Rule).parse({ ...input, json });
    expect(output).toStrictEqual({
      ...{ list: [{}], pair: [date], set: new Set([{}]), map: new Map([['k', {}]]), record: { item: {} } },
      json,
    });
    expect([output.pair === input.pair, output.pair[0] === date, output.json === json]).toEqual([false, true, true]);
  });

  it('leaves a missing key out, and keeps one that holds undefined', () => {
    expect(Object.keys(outcome(User, { id: 1, tags: [] }))).toEqual(['id', 'tags']);
    expect(Object.keys(outcome(User, { nick: undefined, id: 1, tags: [] }))).toEqual(['id', 'tags', 'nick']);
  });

  it('refuses a built-in where it wants an object, and reads any other object', () => {
    const Loose = schema({ a: optional('number') });
    expect(outcome(Loose, Promise.resolve({}))).toEqual(problems('expected object, got Promise'));
    expect(outcome(Loose, new URLSearchParams())).toEqual(problems('expected object, got URLSearchParams'));
    const Tagged = anyOf({ k: oneOf(1) }, { k: oneOf(2) });
    expect(outcome(Tagged, Promise.resolve({}))).toEqual(problems('expected object, got Promise'));
    class Point {
      get a() {
        return 1;
      }
    }
    for (const input of [new Point(), foreign('{ a: 1 }'), { __proto__: null, a: 1 }]) {
      expect(outcome(Loose, input)).toStrictEqual({ a: 1 });
    }
  });

  it('reports a getter that throws', () => {
    const input = Object.defineProperty({}, 'a', { get: () => expect.fail(), enumerable: true });
    const line = 'a: expected string, got a getter that throws';
    expect(outcome(schema({ a: 'string' }), input)).toEqual(problems(line));
    expect(outcome(recordOf('string', 'string'), input)).toEqual(problems(line));
    expect(outcome(schema({}), input, { unknownKeys: 'keep' })).toEqual(problems(line.replace('string', 'a value')));
  });

  it('gives one output for any order of keys, and lets the exception of a predicate through', () => {
    const Rule = schema({ a: 'number', b: withDefault('number', 2), c: (value) => value.length });
    const unlistable = new Proxy({ a: 1, c: 'c' }, { ownKeys: () => expect.fail() });
    for (const input of [{ a: 1, b: undefined, c: 'c' }, { c: 'c', a: 1 }, { a: 1, x: 0, c: 'c' }, unlistable]) {
      expect(JSON.stringify(outcome(Rule, input))).toBe('{"a":1,"b":2,"c":"c"}');
    }
    expect(() => outcome(Rule, { a: 1, b: 2, c: null })).toThrow(/null/);
  });

  it('words its issues as a check does', () => {
    const word = ({ code, params, path }) => `${code}(${params}) at ${path.join('.')}`;
    const Order = message(
      { qty: 'integer atMost(9)', to: { zip: 'string' }, tags: message(arrayOf('string'), 'no') },
      word,
    );
    const { issues } = parser(Order).safeParse({ qty: 12, to: {}, tags: [1, 2] });
    expect(issues.map((issue) => issue.message)).toEqual(['atMost(9) at qty', 'missing() at to.zip', 'no']);
  });

  it('lists at most 100 issues, and looks no further', () => {
    const isItem = vi.fn(() => false);
    const { issues } = parser(arrayOf(isItem)).safeParse(new Array(1e9));
    expect([issues.length, issues.at(-1).message]).toEqual([101, 'more issues follow: at most 100 are listed']);
    expect(isItem.mock.calls.length).toBeLessThan(110);
  });

  it('reads the keys of a record as numbers, and transforms them', () => {
    expect(outcome(recordOf('integer', 'string'), { 7: 'x' })).toEqual({ 7: 'x' });
    expect(outcome(recordOf('integer', 'string'), { '07': 'x' })).toEqual(
      problems('["07"]: expected integer as a key, got string'),
    );
    const lower = transform('string', (key) => key.toLowerCase());
    expect(outcome(recordOf(lower, 'number'), { A: 1 })).toEqual({ a: 1 });
    expectRefusal(
      () => outcome(recordOf(transform('string', Array), 'number'), { a: 1 }),
      'A transformed key must be a string, a number or a symbol, got array',
    );
  });

  it("takes the output and the issues of another library's schema", () => {
    const trim = vi.fn((text) => text.trim());
    const Rule = schema({ name: v.pipe(v.string('no text'), v.transform(trim), v.minLength(2, 'too short')) });
    expect(outcome(Rule, { name: ' ab ' })).toEqual({ name: 'ab' });
    expect(outcome(Rule, { name: ' a ' })).toEqual(problems('name: too short'));
    expect(trim).toHaveBeenCalledTimes(2);
  });
});

describe('keys', () => {
  const Nested = schema({ list: arrayOf({ a: 'number' }) });
  const input = { list: [{ a: 1, b: 2 }], c: 3 };

  it('are dropped, kept or refused at every depth', () => {
    expect(outcome(Nested, input)).toEqual({ list: [{ a: 1 }] });
    expect(outcome(Nested, input, { unknownKeys: 'keep' })).toEqual(input);
    expect(outcome(Nested, input, { unknownKeys: 'refuse' })).toEqual(
      problems('list[0].b: expected no such key, got number', 'c: expected no such key, got number'),
    );
    expect(outcome(exact(Nested), input, { unknownKeys: 'keep' })).toEqual(
      problems('c: expected no such key, got number'),
    );
  });

  it.each([
    ['a field', schema({ ['__proto__']: { admin: 'boolean' } })],
    ['a kept key', schema({})],
    ['a record', recordOf('string', 'object')],
    ['a merge', allOf({ a: withDefault({}, {}) }, recordOf('string', {}))],
  ])('are data, even __proto__ in %s', (_name, check) => {
    const output = outcome(check, JSON.parse('{ "__proto__": { "admin": true } }'), { unknownKeys: 'keep' });
    expect([output.admin, Object.getOwnPropertyDescriptor(output, '__proto__').value]).toEqual([
      undefined,
      { admin: true },
    ]);
  });

  it('are data, whatever Object.prototype gains after the parser is made', () => {
    const { parse } = parser(schema({ locked: 'number', trap: 'number', role: optional('string') }));
    const input = { locked: 1, trap: 2 };
    for (let round = 0; round < 3; round++) parse(input);
    const set = vi.fn();
    const pollution = { locked: { value: 0 }, trap: { set }, role: { value: 'admin', enumerable: true } };
    const clean = () => Object.keys(pollution).forEach((key) => delete Object.prototype[key]);
    onTestFinished(clean);
    for (const key of Object.keys(pollution)) {
      Object.defineProperty(Object.prototype, key, { ...pollution[key], configurable: true });
    }
    const entries = Object.entries(parse(input));
    clean();
    expect([entries, set.mock.calls]).toEqual([Object.entries(input), []]);
  });
});

describe('a default', () => {
  it('stands for a missing value, and goes through transforms and inner defaults', () => {
    let next = 0;
    const Rule = schema({
      id: withDefault('integer', () => ++next),
      size: withDefault(transform('string', Number), '12'),
      outer: transform(withDefault('string', 'ab'), (text) => text.length),
      box: withDefault({ depth: withDefault('number', 2) }, {}),
      unasked: optional(withDefault('number', 1)),
    });
    expect(outcome(Rule, {})).toStrictEqual({ id: 1, size: 12, outer: 2, box: { depth: 2 } });
    expect(outcome(Rule, { size: null })).toEqual(problems('size: expected string, got null'));
    expect(outcome(t.partial(Rule), {})).toStrictEqual({});
  });

  it('is copied deeply for each parse', () => {
    class Client {}
    const value = {
      date: new Date(5),
      map: new Map([[{}, [1]]]),
      set: new Set([{}]),
      url: new URL('https://example.com/'),
      bytes: new Uint8Array([1]),
      buffer: Buffer.from('a'),
      bare: Object.create(null),
      ['__proto__']: [],
    };
    const shared = { client: new Client(), fn: () => {} };
    const fallback = { value, shared };
    fallback.self = fallback;
    const output = parser(withDefault('object', fallback)).parse(undefined);
    expect(output).toEqual(fallback);
    expect(Object.keys(value).filter((key) => output.value[key] === value[key])).toEqual([]);
    expect([...output.value.map.values()][0]).not.toBe([...value.map.values()][0]);
    output.value.buffer[0] = 0;
    expect([value.buffer[0], output.self === output, output.shared.client === shared.client]).toEqual([97, true, true]);
  });

  it('must pass its rule', () => {
    expectRefusal(
      () =>
        parser(
          withDefault({ n: 'integer' }, () => ({ n: '1' })),
          { from: 'text' },
        ).safeParse(undefined),
      'The default must pass its rule: n: expected integer, got string',
    );
  });

  it('may fill in a recursive rule', () => {
    const Node = lazy(() => withDefault(anyOf('null', { next: Node }), () => (left-- > 0 ? {} : null)));
    let left = 2;
    expect(outcome(Node, undefined)).toEqual({ next: { next: null } });
  });
});

describe('a transform', () => {
  it('has its result checked, and lets its exception through', () => {
    const Count = schema({ n: transform('string', Number, 'integer') });
    expect(outcome(Count, { n: '3' })).toEqual({ n: 3 });
    expect(outcome(Count, { n: 'x' })).toEqual(problems('n: expected integer, got NaN'));
    expect(() => parser(transform('string', JSON.parse)).safeParse('{')).toThrow(SyntaxError);
  });

  it('runs once for each value, also when others fail', () => {
    const convert = vi.fn(Number);
    const Item = transform('string', convert, 'integer');
    expect(
      outcome(arrayOf({ a: Item, b: Item }), [
        { a: 0, b: '1' },
        { a: 'x', b: '2' },
      ]),
    ).toEqual(problems('[0].a: expected string, got number', '[1].a: expected integer, got NaN'));
    expect(convert.mock.calls.flat().sort()).toEqual(['1', '2', 'x']);
  });

  it('does not run for an alternative that fails, or before a member that refuses the value', () => {
    const Json = transform('string', JSON.parse);
    expect(outcome(anyOf({ body: Json, isJson: 'truthy' }, { body: 'string' }), { body: '{' })).toEqual({ body: '{' });
    expect(outcome(allOf('jsonString', Json), '{')).toEqual(problems('expected jsonString, got string'));
    expect(outcome(allOf('jsonString', Json), '[]')).toEqual([]);
    expect(outcome(allOf({ a: 'jsonString' }, { a: Json }), { a: '{' })).toEqual(
      problems('a: expected jsonString, got string'),
    );
  });
});

describe('a refinement', () => {
  const fields = { name: 'string', from: transform('string', Number), to: withDefault('number', 9) };
  const options = { path: 'to', message: 'too early' };

  it('gets the parsed fields', () => {
    const test = vi.fn(({ from, to }) => from < to);
    expect(outcome(refine(fields, test, options), { name: '', from: '10', x: 1 })).toEqual(problems('to: too early'));
    expect(test.mock.calls).toEqual([[{ name: '', from: 10, to: 9 }]]);
    expect(outcome(refine(fields, test, options), { from: '10' }).problems).toHaveLength(1);
  });

  it('runs as soon as the fields that it needs have parsed', () => {
    const Range = refine(fields, ({ from, to }) => from < to, { ...options, needs: ['from', 'to'] });
    const Small = refine(
      message(Range, () => undefined),
      ({ from }) => from < 10,
      { message: 'big', needs: ['from'] },
    );
    const noName = 'name: expected string, got undefined';
    expect(outcome(Small, { from: '10' })).toEqual(problems(noName, 'to: too early', 'big'));
    expect(outcome(Small, { from: '10', name: '' })).toEqual(problems('to: too early', 'big'));
    expect(outcome(Small, { from: '1' })).toEqual(problems(noName));
    expect(outcome(Small, { from: 10 })).toEqual(problems(noName, 'from: expected string, got number'));
    expect(outcome(Small, null)).toEqual(problems('expected object, got null'));
  });
});

describe('anyOf', () => {
  it('gives the first alternative that parses, with the keys of later ones', () => {
    const Rule = anyOf({ a: 'number' }, { a: 'number', b: 'number' });
    expect(outcome(Rule, { a: 1, b: 2, c: 3 })).toEqual({ a: 1, b: 2 });
    expect(outcome(Rule, { a: 1, b: 2 }, { unknownKeys: 'refuse' })).toEqual({ a: 1, b: 2 });
    expect(outcome(anyOf(transform('string', Number, 'integer'), 'string'), 'x')).toBe('x');
  });

  it('goes by a tag, which may have a default', () => {
    const Rule = anyOf({ n: 'number', kind: withDefault(oneOf('a'), 'a') }, { kind: oneOf('b'), s: 'string' });
    expect(outcome(Rule, { n: 1 })).toEqual({ n: 1, kind: 'a' });
    expect(outcome(Rule, { kind: 'b', n: 1 })).toEqual(problems('s: expected string, got undefined'));
    expect(outcome(Rule, { kind: 'c' })).toEqual(problems('kind: expected "a" | undefined | "b", got string'));
  });
});

describe('allOf', () => {
  const Both = allOf(
    { id: 'number', list: arrayOf({ x: 'number' }) },
    { list: arrayOf({ y: withDefault('number', 0) }) },
  );
  const input = { id: 1, list: [{ x: 1, y: 2 }, { x: 1 }] };
  const output = {
    id: 1,
    list: [
      { x: 1, y: 2 },
      { x: 1, y: 0 },
    ],
  };

  it.each(['drop', 'keep', 'refuse'])('merges its members at every depth, with unknownKeys: %s', (unknownKeys) => {
    expect(outcome(Both, input, { unknownKeys })).toEqual(output);
  });

  it('refuses only the keys that no member names', () => {
    const refuse = { unknownKeys: 'refuse' };
    expect(outcome(Both, { id: 1, list: [{ x: 1, z: 1 }] }, refuse)).toEqual(
      problems('list[0].z: expected no such key, got number'),
    );
    const Either = allOf({ id: 'number' }, anyOf({ a: 'number' }, { a: 'number', b: 'number' }, { c: 'number' }));
    expect(outcome(Either, { id: 1, a: 1, b: 1 }, refuse)).toEqual({ id: 1, a: 1, b: 1 });
    expect(outcome(Either, { id: 1, b: 1, c: 1 }, refuse).problems).toHaveLength(1);
    expect(outcome(allOf({ id: 'number' }, recordOf('string', 'number')), { id: 1, z: 2 }, refuse)).toEqual({
      id: 1,
      z: 2,
    });
    expect(outcome(allOf(exact({ a: 'number' }), { b: 'number' }), { a: 1, b: 1 }, refuse)).toEqual(
      problems('b: expected no such key, got number'),
    );
  });

  it('gives each member the input, and prefers an output that was built to one that was handed on', () => {
    expect(outcome(allOf('non-empty array', arrayOf({})), [{ a: 1 }])).toEqual([{}]);
    expect(outcome(allOf(arrayOf({}), 'non-empty array'), [{ a: 1 }])).toEqual([{}]);
    expect(outcome(allOf('string', 'minLength(2)', transform('string', Number)), '12')).toBe(12);
  });

  it('keeps an instance whose fields it describes', () => {
    const Small = allOf(Blob, { size: 'atMost(1)' });
    const blob = new Blob(['a']);
    expect(outcome(Small, blob)).toBe(blob);
    expect(outcome(Small, new Blob(['ab']))).toEqual(problems('size: expected atMost(1), got number'));
  });
});

it('names the key that no alternative of a union knows, where one would pass without it', () => {
  const { safeParse } = parser(anyOf({ id: 'integer' }, { phone: 'string' }), { unknownKeys: 'refuse' });
  expect(safeParse({ phone: 'x', z: 1 }).issues).toMatchObject([{ path: ['z'], code: 'unknownKey' }]);
  expect(safeParse({ id: 1, phone: 5 }).issues).toMatchObject([{ path: [], code: 'anyOf' }]);
});
