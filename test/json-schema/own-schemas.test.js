// What users and other libraries say that their rules mean.
import { type } from 'arktype';
import { annotate, createKit, isInRange, isString, not, schema } from 'typekit';
import { email } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { TARGETS, validatorOf } from './validator.js';

const STRING = { type: 'string' };

describe("a user's word", () => {
  const { define, schema, isx, nullable } = createKit();
  const port = { type: 'integer', minimum: 1, maximum: 65535 };
  define('port', (value) => Number.isInteger(value) && value > 0 && value < 65536, { jsonSchema: port });
  define('divisibleBy', (value, step) => value % step === 0, {
    jsonSchema: (step) => ({ type: 'integer', multipleOf: step }),
  });
  define('text', isString);
  define('between', isInRange);
  define('digit', isx.curry.inRange(0, 9));
  define('outside', isx.not.inRange);
  define('mail', email);
  define('login', email, { jsonSchema: { type: 'string', format: 'idn-email' } });
  define('point', schema({ x: 'number' }));
  define('place', schema({ at: Date }), { jsonSchema: { $ref: '#/components/schemas/Place' } });

  it.each([
    ['port', port],
    ['port atLeast(1024)', { ...port, minimum: 1024 }],
    [nullable('port'), { ...port, type: ['integer', 'null'] }],
    ['divisibleBy(3)', { type: 'integer', multipleOf: 3 }],
    [isx.curry.divisibleBy(5), { type: 'integer', multipleOf: 5 }],
    ['text', STRING],
    ['between(1, 2)', { type: 'number', minimum: 1, maximum: 2 }],
    ['digit', { type: 'number', minimum: 0, maximum: 9 }],
    ['outside(1, 2)', { not: { type: 'number', minimum: 1, maximum: 2 } }],
    ['mail', { type: 'string', format: 'email' }],
    ['login', { type: 'string', format: 'idn-email' }],
    ['point', { type: 'object', properties: { x: { type: 'number' } }, required: ['x'] }],
    ['place', { $ref: '#/components/schemas/Place' }],
  ])('is written: %s', (rule, expected) => expect(toJsonSchema(schema(rule))).toStrictEqual(expected));

  it('has no form of its own, even under the name of a built-in', () => {
    define('atLeast', (value, least) => value >= least);
    expect(() => toJsonSchema(schema({ n: 'atLeast(1)' }))).toThrow('n: atLeast has no JSON form');
  });

  it('is refused with wrong parameters, as its check would refuse them', () => {
    expect(() => toJsonSchema(schema('between("a", "z")'))).toThrow('inRange: each bound must be a number');
  });

  it.each([
    [() => 'string', 'must be an object, got string'],
    [{ pattern: /a/ }, 'must hold nothing but JSON'],
    [{ properties: { b: { required: true } } }, 'has an invalid "required"'],
    [{ type: 'text' }, 'has an invalid "type"'],
    [{ $ref: '#/$defs/Gone' }, 'refers to #/$defs/Gone, which it does not have'],
  ])('is refused with a bad jsonSchema', (jsonSchema, problem) => {
    define('odd1', () => true, { jsonSchema, replace: true });
    expect(() => toJsonSchema(schema({ a: 'odd1' }))).toThrow(new TypeError(`a: The jsonSchema of "odd1" ${problem}`));
  });

  it('is not merged where it has keywords that depend on their neighbours', () => {
    const jsonSchema = { type: 'object', patternProperties: { '^x': STRING }, additionalProperties: false };
    define('extras', () => true, { jsonSchema });
    const { allOf } = createKit();
    const validate = validatorOf(toJsonSchema(allOf(schema('extras'), { a: 'string | nil' })));
    expect([{ x: '' }, { x: 1 }, { a: '' }].map(validate)).toEqual([true, false, false]);
  });
});

it('lets annotate give any rule a form', () => {
  const jsonSchema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...STRING,
    pattern: '^[Aa]',
    id: undefined,
  };
  expect(toJsonSchema(annotate(/^a/i, { title: 'A', jsonSchema }))).toStrictEqual({
    title: 'A',
    type: 'string',
    pattern: '^[Aa]',
  });
});

it('reads the tuples and the exclusive bounds of older drafts', () => {
  const bounded = { minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: false };
  expect(toJsonSchema(annotate('array', { jsonSchema: { items: [bounded], additionalItems: STRING } }))).toStrictEqual({
    prefixItems: [{ exclusiveMinimum: 0, maximum: 1 }],
    items: STRING,
  });
});

describe("another library's schema", () => {
  it('brings its own form', () => {
    expect(toJsonSchema(schema({ a: z.string().min(2), b: z.int().default(1), c: type('string') }))).toMatchObject({
      properties: { a: { type: 'string', minLength: 2 }, b: { type: 'integer', default: 1 }, c: STRING },
      required: ['a', 'c'],
    });
  });

  it.each(TARGETS)('keeps its references apart from ours and from those of another, in %s', (target) => {
    const listOf = (item) => {
      const List = z.object({ item, next: z.lazy(() => List).optional() });
      return List;
    };
    const check = schema({ a: listOf(z.string()), b: z.array(listOf(z.number())), c: z.array(listOf(z.null())) });
    const result = toJsonSchema(check, { target });
    expect(JSON.stringify(result)).not.toContain('$schema');
    const pair = (item, second = item) => ({ item, next: { item: second } });
    const good = { a: pair('a'), b: [pair(1)], c: [pair(null)] };
    const values = [
      good,
      { ...good, a: pair('a', 1) },
      { ...good, b: [pair(1, null)] },
      { ...good, c: [pair(null, 1)] },
    ];
    expect(values.map(validatorOf(result, target))).toEqual([true, false, false, false]);
  });

  it('has no form if it gives none', () => {
    expect(() => toJsonSchema(schema({ a: v.string() }))).toThrow('a: a value that passes its valibot schema has no');
    expect(() => toJsonSchema(schema(z.date()))).toThrow(expect.objectContaining({ cause: expect.any(Error) }));
    expect(toJsonSchema(schema(z.date()), { unrepresentable: 'any' })).toEqual({});
  });

  it('takes a not with it, since its library may have left something out', () => {
    expect(toJsonSchema(not(z.string().refine((text) => text === 'a')))).toEqual({});
  });
});
