// A conversion that can fail: `decode`, and a transform with an output rule.
import { allOf, anyOf, arrayOf, decode, fallback, lazy, message, not, optional, recordOf, refine } from 'typekit';
import { schema, transform, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { parser } from 'typekit/parse';
import { describe, expect, it, vi } from 'vitest';
import { outcome, problems, TEXT } from '../parse/helpers.js';

const Config = decode('string', JSON.parse, { port: 'integer' });
const trim = transform('string', (text) => text.trim());

describe.each([
  ['decode', decode],
  ['transform', transform],
])('%s with an output rule', (_name, convert) => {
  const Count = convert(trim, Number, 'integer');

  it.each([
    [' 3', []],
    ['x', ['n: expected integer, got NaN']],
    [3, ['n: expected string, got number']],
  ])('has one verdict on %j as a check, in generated code and in a parser', (n, lines) => {
    const Rule = schema({ n: Count });
    expect([Rule({ n }), compile(Rule)({ n }), not(Rule)({ n })]).toEqual([!lines[0], !lines[0], !!lines[0]]);
    expect(Rule.issues({ n }).map((issue) => issue.message)).toEqual(lines);
    expect(Rule['~standard'].validate({ n }).issues).toEqual(parser(Rule).safeParse({ n }).issues);
  });

  it('has its function called once by a parser, wherever it stands', () => {
    const fn = vi.fn(Number);
    const Item = convert('string', fn, 'integer');
    const rules = [Item, message(Item, 'no'), anyOf({ n: Item }, 'null'), allOf({ n: Item }, { m: 'nil' }, 'object')];
    for (const options of [{}, TEXT]) {
      for (const [index, rule] of rules.entries()) {
        for (const n of ['1', 'x']) {
          fn.mockClear();
          parser(rule, options).safeParse(index < 2 ? n : { n });
          expect(fn.mock.calls).toEqual([[n]]);
        }
      }
    }
  });

  it('asks for a parser only where a refinement would', () => {
    const Sizes = convert(recordOf('string', trim), Object.values, arrayOf('non-empty'));
    expect(() => Sizes({ a: 'a' })).toThrow('use parser');
    expect(outcome(Sizes, { a: ' a' })).toEqual(['a']);
    expect(convert(recordOf('string', 'string'), Object.values, arrayOf('non-empty'))({ a: '' })).toBe(false);
  });
});

it('skips a transform without an output rule in a check', () => {
  const convert = vi.fn();
  expect([transform('string', convert)('a'), convert.mock.calls]).toEqual([true, []]);
});

describe('decode', () => {
  it('turns an exception into an issue that holds nothing of the input', () => {
    const issue = {
      path: ['config'],
      code: 'decode',
      params: [],
      expected: 'a value that parse() can decode',
      received: 'string',
      message: 'expected a value that parse() can decode, got string',
    };
    const Rule = schema({ config: Config });
    for (const standard of [Rule, compile(Rule), parser(Rule), compile(parser(Rule))]) {
      expect(standard['~standard'].validate({ config: 'secret' })).toStrictEqual({ issues: [issue] });
    }
    expect(outcome(Config, '{ "port": 1, "admin": true }')).toEqual({ port: 1 });
    expect(outcome(Config, '{}')).toEqual(problems('port: expected integer, got undefined'));
  });

  it('fails as any other rule in a union, a fallback and a message', () => {
    const Json = decode('string', JSON.parse);
    expect([outcome(anyOf(Json, 'string'), '{'), outcome(fallback(Json, null), '{')]).toEqual(['{', null]);
    expect(
      outcome(
        message(Json, ({ code }) => code),
        '{',
      ),
    ).toEqual(problems('decode'));
    expect(refine(anyOf(Json, trim), (value) => value === '{')(' {')).toBe(true);
    expect(() => withDefault(Json, '{')).toThrow('The default must pass its rule');
  });

  it('may decode what it has decoded', () => {
    const Nested = lazy(() => anyOf('number', decode('string', JSON.parse, optional(Nested))));
    const text = JSON.stringify(JSON.stringify('1'));
    expect([Nested(text), outcome(Nested, text), Nested('"x"')]).toEqual([true, 1, false]);
  });

  it('takes no promise for a result, or for a failure', () => {
    expect(() => decode('string', async () => 1)).toThrow('must not be async');
    expect(() =>
      outcome(
        decode('string', () => Promise.reject(new Error())),
        '',
      ),
    ).toThrow('returned a promise');
  });
});
