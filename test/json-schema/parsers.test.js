import * as t from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { validatorOf } from './validator.js';

const { allOf, annotate, arrayOf, exact, not, optional, schema, transform, withDefault } = t;

const OUTPUT = { io: 'output' };
const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const length = transform('string', (text) => text.length, 'integer');

it('parses PORT=8080 and describes it, from one definition', () => {
  const { define, schema } = t.createKit();
  define('port', (value) => Number.isInteger(value) && value > 0 && value < 65536, {
    jsonSchema: { type: 'integer', minimum: 1, maximum: 65535 },
  });
  const Env = parser(schema({ PORT: 'port' }), { from: 'text' });
  expect(Env.parse({ PORT: '8080' })).toEqual({ PORT: 8080 });
  expect(toJsonSchema(Env)).toStrictEqual({
    type: 'object',
    properties: { PORT: { type: 'integer', minimum: 1, maximum: 65535 } },
    required: ['PORT'],
  });
});

describe('defaults and transforms', () => {
  const Form = schema({ size: withDefault('integer', 1), name: length, note: optional('string') });
  const input = {
    type: 'object',
    properties: { size: { ...INTEGER, default: 1 }, name: STRING, note: STRING },
    required: ['name'],
  };

  it("make a parser's output differ from its input", () => {
    expect(toJsonSchema(parser(Form))).toStrictEqual(input);
    expect(toJsonSchema(parser(Form), OUTPUT)).toStrictEqual({
      type: 'object',
      properties: { size: INTEGER, name: INTEGER, note: STRING },
      required: ['size', 'name'],
      additionalProperties: false,
    });
  });

  it("leave a check's output as its input was", () => expect(toJsonSchema(Form, OUTPUT)).toStrictEqual(input));

  it('give an output no form if nothing says what it is', () => {
    const Split = parser(schema({ tags: transform('string', (text) => text.split(',')) }));
    expect(toJsonSchema(Split).properties).toEqual({ tags: STRING });
    expect(() => toJsonSchema(Split, OUTPUT)).toThrow('tags: a transform without an output rule has no JSON form');
  });

  it('decide which fields an output has', () => {
    const fields = {
      a: withDefault(optional('string'), 'x'),
      b: withDefault(optional('string'), () => undefined),
      c: optional(withDefault('string', 'x')),
      d: transform('string', () => undefined, optional('string')),
      e: transform(optional('string'), String, 'string'),
      f: z.string().default('x'),
      g: z.string().optional(),
    };
    const Parser = parser(schema(fields));
    expect(toJsonSchema(Parser, OUTPUT).required).toEqual(['a', 'e', 'f']);
    expect(Object.keys(Parser.parse({ d: '' }))).toEqual(['a', 'e', 'f']);
  });

  it('keep what was said of the input off the output', () => {
    const Word = parser(annotate(length, { title: 'Word', examples: ['a'], jsonSchema: { ...STRING, pattern: 'a' } }));
    expect(toJsonSchema(Word, OUTPUT)).toStrictEqual({ title: 'Word', ...INTEGER });
  });

  it('give the output of a parser or another schema inside', () => {
    const Outer = parser(schema({ a: parser(length), b: z.string().transform(Number).pipe(z.number()) }));
    expect(toJsonSchema(Outer).properties).toEqual({ a: STRING, b: STRING });
    expect(toJsonSchema(Outer, OUTPUT).properties).toEqual({ a: INTEGER, b: { type: 'number' } });
  });
});

describe('unknown keys', () => {
  const Nested = schema({ inner: arrayOf({}) });

  it.each([
    ['drop', [undefined, false]],
    ['keep', [undefined, {}]],
    ['refuse', [false, false]],
  ])('follow %s at every depth', (unknownKeys, expected) => {
    const sides = ['input', 'output'].map((io) => toJsonSchema(parser(Nested, { unknownKeys }), { io }));
    expect(sides.map((side) => side.additionalProperties)).toEqual(expected);
    expect(sides.map((side) => side.properties.inner.items.additionalProperties)).toEqual(expected);
  });

  it.each([
    ['an allOf', allOf({ a: {} }, { b: optional('null') })],
    ['an allOf with exact', allOf(exact({ a: {} }), { b: optional('null') })],
    ['an allOf with a shared field', allOf({ a: {} }, { a: { c: optional('null') } })],
    ['an allOf with a union', allOf({ a: {} }, t.anyOf({ b: 'null' }, { b: 'undefined' }))],
    ['a not', allOf({ a: {}, b: optional('null') }, not({ b: 'null' }))],
  ])('are refused as the parser does in %s', (_name, check) => {
    const Strict = parser(check, { unknownKeys: 'refuse' });
    const values = [{ a: {} }, { a: {}, b: null }, { a: {}, c: null }, { a: { c: null } }];
    expect(values.map(validatorOf(toJsonSchema(Strict)))).toEqual(values.map((one) => Strict.safeParse(one).success));
  });
});

describe('the output of an allOf', () => {
  const outputOf = (...rules) => toJsonSchema(parser(allOf(...rules)), OUTPUT);

  it('keeps a limit that still holds, and drops one about a key that is gone', () => {
    expect(outputOf('non-empty array', arrayOf({})).minItems).toBe(1);
    expect(outputOf('hasKey("b")', { a: 'string' })).toEqual(toJsonSchema(exact({ a: 'string' })));
  });

  it('joins transformed fields', () => {
    expect(outputOf({ a: length }, { b: 'string' })).toEqual(toJsonSchema(exact({ a: 'integer', b: 'string' })));
    expect(outputOf('minLength(1)', length)).toEqual(INTEGER);
    expect(outputOf({ a: length }, { a: 'string' })).toEqual(toJsonSchema(exact({ a: 'integer' })));
  });

  const Tagged = t.anyOf({ kind: t.oneOf('a'), a: length }, { kind: t.oneOf('b'), b: 'null' });

  it.each([
    ['a shared field', [{ u: { a: 'null' } }, { u: { b: length } }], exact({ u: exact({ a: 'null', b: 'integer' }) })],
    ['a default', [{ a: withDefault('number', 1) }, { a: optional('integer') }], exact({ a: 'integer' })],
    ['items', [arrayOf({ a: length }), arrayOf({ b: 'null' })], arrayOf(exact({ a: 'integer', b: 'null' }))],
    ['a tuple', [t.tupleOf({ a: length }), arrayOf({ b: 'null' })], t.tupleOf(exact({ a: 'integer', b: 'null' }))],
    ['a rest', [{ a: 'string' }, t.loose({}, length)], t.loose({ a: 'integer' }, 'integer')],
    ['a word about members', [arrayOf(length), 'non-empty unique'], allOf(arrayOf('integer'), 'non-empty unique')],
    [
      'wrappers',
      [t.nullable(t.message({ a: length }, 'no')), t.nullable(t.refine({ b: 'null' }, Boolean))],
      t.nullable(exact({ a: 'integer', b: 'null' })),
    ],
    [
      'a union',
      [{ id: 'null' }, Tagged],
      t.anyOf(
        exact({ id: 'null', kind: t.oneOf('a'), a: 'integer' }),
        exact({ id: 'null', kind: t.oneOf('b'), b: 'null' }),
      ),
    ],
  ])('merges as the parser does: %s', (_name, members, output) => {
    expect(outputOf(...members)).toEqual(toJsonSchema(output));
  });

  it('leaves no alternative beside a type that rules it out, which a strict validator refuses', () => {
    const orNull = (rule) => t.tupleOf(t.withDefault(t.nullable(rule), null));
    const List = t.arrayOf(t.allOf(t.arrayOf(t.oneOf(1)), orNull(t.lazy(() => List)), orNull(t.arrayOf('string'))));
    const takes = validatorOf(toJsonSchema(parser(List), { io: 'input' }));
    expect([takes([]), takes([[1]])]).toEqual([true, false]);
  });

  it('merges recursive rules', () => {
    const Sized = schema({ size: length, next: optional(t.lazy(() => Sized)) });
    const Named = schema({ name: 'string', next: optional(t.lazy(() => Named)) });
    const gives = validatorOf(outputOf(Sized, Named));
    const link = (next, more) => ({ size: 1, name: 'a', next, ...more });
    const values = [
      link(link(link())),
      link(link(link(undefined, { size: 'a' }))),
      link(link(link(undefined, { b: 1 }))),
    ];
    expect(values.map(gives)).toEqual([true, false, false]);
  });

  it('has no form where a jsonSchema hides what a transform is merged with', () => {
    const Own = annotate({ b: 'null' }, { jsonSchema: { type: 'object' } });
    expect(() => outputOf({ a: length }, Own)).toThrow('the output of this allOf, which has a transform, has no JSON');
  });
});

it('describes text by the values that are read from it, and a Date, a URL or a bigint by its text', () => {
  const Query = parser(schema({ all: 'boolean', since: Date, until: 'validDate', next: URL, id: 'bigint' }), {
    from: 'text',
  });
  const date = { anyOf: ['date-time', 'date'].map((format) => ({ ...STRING, format })) };
  expect(toJsonSchema(Query).properties).toStrictEqual({
    all: { type: 'boolean' },
    since: date,
    until: date,
    next: { ...STRING, pattern: '^[A-Za-z][A-Za-z0-9+.-]*:[^\\s\\x00-\\x1f\\x7f-\\x9f]*$' },
    id: INTEGER,
  });
  expect(() => toJsonSchema(Query, OUTPUT)).toThrow('since: Date has no JSON form');
});
