import * as t from 'typekit';
import { email } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import { describe, expect, it, vi } from 'vitest';
import { validatorOf } from './validator.js';

const { allOf, annotate, anyOf, arrayOf, exact, not, nullable, oneOf, optional, recordOf, schema, tupleOf } = t;

const write = (rule, options) => toJsonSchema(schema(rule), options);
const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const ANY = { unrepresentable: 'any' };

describe('reads as if written by hand', () => {
  it.each([
    ['positive integer', { type: 'integer', exclusiveMinimum: 0 }],
    ['non-empty string', { type: 'string', minLength: 1 }],
    ['non-blank string', { type: 'string', pattern: '\\S' }],
    ['non-empty array', { type: 'array', minItems: 1, items: {} }],
    ['non-negative integer', { type: 'integer', minimum: 0 }],
    ['number non-float', INTEGER],
    ['non-zero integer', { type: 'integer', not: { const: 0 } }],
    ['truthy boolean', { type: 'boolean', const: true }],
    ['string minLength(1) maxLength(80)', { type: 'string', minLength: 1, maxLength: 80 }],
    ['string lengthInRange(2, 3)', { type: 'string', minLength: 2, maxLength: 3 }],
    ['positive atLeast(5) atMost(9) lessThan(7)', { type: 'number', minimum: 5, exclusiveMaximum: 7 }],
    ['finite atLeast(0) multipleOf(0.01)', { type: 'number', minimum: 0, multipleOf: 0.01 }],
    ['integer inRange(1, 9) | nil', { type: ['integer', 'null'], minimum: 1, maximum: 9 }],
    ['string | boolean | undefined', { type: ['string', 'boolean'] }],
    ['integer | number', { type: 'number' }],
    ['string | positive', { anyOf: [STRING, { type: 'number', exclusiveMinimum: 0 }] }],
    ['non-null', { not: { type: 'null' } }],
    ['string non-string', { not: {} }],
    ['defined', {}],
  ])('for %s', (expression, expected) => expect(write(expression)).toStrictEqual(expected));

  it.each([
    ['one literal', oneOf('a'), { type: 'string', const: 'a' }],
    ['literals', anyOf(oneOf('a', 'b'), oneOf('b', 'c', undefined)), { type: 'string', enum: ['a', 'b', 'c'] }],
    ['literals or null', nullable(oneOf(1, 2)), { type: ['integer', 'null'], enum: [1, 2, null] }],
    [
      'literals of several types',
      oneOf('auto', 0.5, -0),
      {
        anyOf: [
          { type: 'string', const: 'auto' },
          { type: 'number', enum: [0.5, 0] },
        ],
      },
    ],
    ['a class of primitives', String, STRING],
    ['a format with a limit', allOf(email, 'maxLength(99)'), { type: 'string', format: 'email', maxLength: 99 }],
    ['two patterns', allOf(/a/, /b/g), { type: 'string', pattern: 'a', allOf: [{ pattern: 'b' }] }],
    ['a list', allOf('non-empty array', arrayOf(optional('string'))), { type: 'array', minItems: 1, items: STRING }],
    ['an empty tuple', tupleOf(), { type: 'array', maxItems: 0, items: {} }],
    ['a record', recordOf('string', 'integer'), { type: 'object', additionalProperties: INTEGER }],
    [
      'two objects',
      allOf({ a: 'string' }, { a: 'maxLength(2)', b: optional('integer') }),
      { type: 'object', properties: { a: { type: 'string', maxLength: 2 }, b: INTEGER }, required: ['a'] },
    ],
  ])('for %s', (_name, rule, expected) => expect(write(rule)).toStrictEqual(expected));

  it('for a tagged union, which is an object at the root', () => {
    const alternative = (kind, fields) => ({
      type: 'object',
      properties: { id: INTEGER, kind: { type: 'string', const: kind }, ...fields },
      required: ['id', 'kind', ...Object.keys(fields)],
    });
    const Payment = anyOf({ kind: oneOf('card'), pan: 'string' }, { kind: oneOf('cash') });
    expect(write(allOf({ id: 'integer' }, Payment))).toStrictEqual({
      type: 'object',
      anyOf: [alternative('card', { pan: STRING }), alternative('cash', {})],
    });
  });

  it('without multiplying unions out', () => {
    const unions = Array.from({ length: 30 }, (_, n) => anyOf({ [`a${n}`]: 'string' }, { [`b${n}`]: 'string' }));
    expect(write(allOf(...unions)).allOf).toHaveLength(30);
  });
});

describe('an object', () => {
  it('requires the fields whose rules refuse a missing one', () => {
    const { required, additionalProperties } = write(
      exact({
        a: 'string',
        b: 'string | nil',
        c: nullable('string'),
        d: not('string'),
        e: 'defined',
        f: t.lazy(() => optional('string')),
        g: t.withDefault('string', 'x'),
        h: oneOf(1, undefined),
      }),
    );
    expect([required, additionalProperties]).toEqual([['a', 'c', 'e'], false]);
  });

  it("asks a user's predicate about a missing field only when nothing else can tell", () => {
    const { define, schema, optional, allOf, refine } = t.createKit();
    const isCode = vi.fn((value) => value === undefined || value === 'x');
    define('code', isCode, { jsonSchema: { const: 'x' } });
    const fields = { a: 'code string', b: optional('code'), c: allOf('code', /x/), d: refine('string | nil', isCode) };
    expect(toJsonSchema(schema(fields)).required).toEqual(['a', 'c']);
    expect(isCode).not.toHaveBeenCalled();

    define('long', (value) => value.length > 3, { jsonSchema: { type: 'string', minLength: 4 } });
    expect(toJsonSchema(schema({ a: 'code', b: 'long' })).required).toEqual(['b']);
  });

  it('takes __proto__ and constructor for keys like any other', () => {
    const result = write(allOf({ ['__proto__']: 'string' }, { constructor: 'integer' }));
    expect(JSON.stringify(result.properties)).toBe('{"__proto__":{"type":"string"},"constructor":{"type":"integer"}}');
    expect(Object.getPrototypeOf(result.properties)).toBe(Object.prototype);
  });

  it('leaves out a symbol key that may be missing, and has no form with one that may not', () => {
    const key = Symbol('id');
    expect(write({ [key]: optional(Date) })).toEqual({ type: 'object', properties: {} });
    expect(() => write({ [key]: 'string' })).toThrow('[Symbol(id)]: a field whose key is a symbol has no JSON form');
  });
});

describe('the keys of a record', () => {
  const keys = '0 1 7 12 13 -1 -0 01 +1 1.5 -0.25 1.50 1. .5 1e3 a b'.split(' ').concat('', ' 1');

  it.each([
    'integer',
    'safeInteger',
    'positive integer',
    'negative integer',
    'validLength',
    'integer atLeast(1)',
    'integer inRange(1, 12)',
    'integer greaterThan(-1.5) lessThan(7)',
    'number',
    'positive',
    'atMost(0)',
    'string | even',
    oneOf('a', 1, 1.5),
    anyOf('integer', /^a/),
    not('integer'),
    'boolean',
  ])('agree for %s', (key) => {
    const check = recordOf(key, 'null');
    const validate = validatorOf(toJsonSchema(check));
    expect(keys.filter((name) => validate({ [name]: null }) !== check({ [name]: null }))).toEqual([]);
  });

  it.each(['even', 'integer atLeast(2)', 'inRange(0, 1)'])('have no form for %s', (key) => {
    expect(() => write({ by: recordOf(key, 'null') })).toThrow(`by (its keys): ${key} as a key has no JSON form`);
    expect(write(recordOf(key, 'string'), ANY)).toEqual({ type: 'object', additionalProperties: STRING });
  });
});

describe('annotations and defaults', () => {
  it('stay with the value that they describe', () => {
    const notes = { title: 'Name', description: 'As printed', examples: ['Ada'], deprecated: true };
    expect(write(nullable(annotate('string', notes)))).toStrictEqual({ type: ['string', 'null'], ...notes });
    expect(write(allOf(annotate('string', notes), 'minLength(1)'))).toStrictEqual({
      ...STRING,
      minLength: 1,
      ...notes,
    });
    expect(write(anyOf(annotate('string', notes), 'integer'))).toStrictEqual({
      anyOf: [{ ...STRING, ...notes }, INTEGER],
    });
  });

  it('are written only where JSON can hold them', () => {
    const next = vi.fn(() => 1);
    expect(write(t.withDefault('integer | null', null))).toEqual({ type: ['integer', 'null'], default: null });
    expect(write(t.withDefault('integer', next))).toEqual(INTEGER);
    expect(next).not.toHaveBeenCalled();
    expect(write(t.withDefault('number', Infinity))).toEqual({ type: 'number' });
    expect(write(annotate('number', { examples: [Infinity, 1] }))).toEqual({ type: 'number', examples: [1] });
  });
});

describe('a rule with no JSON form', () => {
  it.each([
    [Date, 'Date'],
    ['string | bigint', 'bigint'],
    [(value) => value === 1, 'a value that passes its predicate'],
    [oneOf(1, NaN), '1 | NaN'],
    [t.setOf('string'), 'a Set'],
    [t.mapOf('string', 'string'), 'a Map'],
    [not(Date), 'Date'],
    ...[/a/i, /a/m, /a/s, /a{/, /\p{L}/, /[\w&&a]/v].map((pattern) => [pattern, String(pattern)]),
  ])('is a TypeError with its path, or is left out: $1', (at, name) => {
    const check = schema({ 'the log': arrayOf(tupleOf('string', { at })) });
    expect(() => toJsonSchema(check)).toThrow(TypeError);
    expect(() => toJsonSchema(check)).toThrow(`["the log"][][1].at: ${name} has no JSON form`);
    expect(write(at, ANY)).toEqual({});
  });

  it('takes a not with it, and nothing else', () => {
    expect(write(allOf('string', 'jsonString'), ANY)).toEqual(STRING);
    expect(write(allOf('plainObject', not({ a: 'string', b: Date })), ANY)).toEqual({
      type: 'object',
      additionalProperties: {},
    });
    const Short = t.refine('string', (text) => text.length < 3);
    expect([write(Short), write(not(Short)), write(not({ a: t.lazy(() => Short) }))]).toEqual([STRING, {}, {}]);
  });
});

describe('bad arguments', () => {
  it.each([
    [['string'], 'The first argument must be a parser or a check, such as schema(…) returns, got string'],
    [[{ a: 'string' }], 'The first argument must be a parser or a check, such as schema(…) returns, got object'],
    [[t.registry.get('inRange')], '"inRange" takes parameters: give them with curry'],
    [[email, null], 'The options must be an object, got null'],
    [[email, { io: 'in' }], '"io" must be "input" or "output", got "in"'],
    [
      [email, { target: 'draft-04' }],
      '"target" must be "draft-2020-12" or "draft-07" or "openapi-3.0", got "draft-04"',
    ],
    [[email, { taget: 'draft-07' }], 'Unknown option "taget". The options are: target, io, unrepresentable, strict'],
  ])('are refused: $1', (args, message) => expect(() => toJsonSchema(...args)).toThrow(new TypeError(message)));
});

describe('a result', () => {
  const objectsIn = (value) =>
    typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

  it("shares no object with the user's options, with another result or with itself", () => {
    const given = { examples: [{ a: [] }], jsonSchema: { type: 'object', properties: { a: { enum: [[]] } } } };
    const fallback = { a: [] };
    const part = t.withDefault(annotate('object', given), fallback);
    const check = schema({ one: part, two: part, three: 'defined', four: 'defined' });
    const objects = objectsIn([given, fallback, toJsonSchema(check), toJsonSchema(check)]);
    expect(new Set(objects).size).toBe(objects.length);
  });

  it('is the same under a polluted Object.prototype', () => {
    const Tree = schema({
      name: 'non-empty string | nil',
      size: annotate('positive', { jsonSchema: { type: 'number', exclusiveMinimum: 0 } }),
      pair: tupleOf('integer', oneOf('a')),
      by: recordOf(
        'integer',
        t.lazy(() => Tree),
      ),
    });
    const writeAll = () => ['draft-07', 'openapi-3.0'].map((target) => toJsonSchema(arrayOf(Tree), { target }));
    const clean = writeAll();
    const keys = 'type enum not anyOf allOf items minimum $ref nullable properties io title const example'.split(' ');
    let polluted;
    try {
      for (const key of keys) Object.prototype[key] = 'x';
      polluted = writeAll();
    } finally {
      for (const key of keys) delete Object.prototype[key];
    }
    expect(polluted).toEqual(clean);
  });
});

it('drops the alternatives that a type rules out, also from a union that has notes', () => {
  const Noted = t.annotate(t.anyOf(t.arrayOf('null'), 'positive'), { description: 'some' });
  expect(toJsonSchema(t.allOf('integer', t.anyOf(Noted, 'string')))).toEqual({
    description: 'some',
    type: 'integer',
    exclusiveMinimum: 0,
  });
});
