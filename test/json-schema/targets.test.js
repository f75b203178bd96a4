import { allOf, annotate, anyOf, arrayOf, not, nullable, oneOf, recordOf, schema, tupleOf } from 'typekit';
import { base64 } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import { describe, expect, it } from 'vitest';
import { validatorOf } from './validator.js';

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const declared = (jsonSchema) => annotate(() => true, { jsonSchema });

it('writes a tuple for each target', () => {
  const Pair = tupleOf('string', 'integer');
  const pair = { type: 'array', minItems: 2, maxItems: 2 };
  expect(toJsonSchema(Pair)).toStrictEqual({ ...pair, prefixItems: [STRING, INTEGER] });
  expect(toJsonSchema(Pair, { target: 'draft-07' })).toStrictEqual({ ...pair, items: [STRING, INTEGER] });
  expect(toJsonSchema(Pair, { target: 'openapi-3.0' })).toStrictEqual({ ...pair, items: { anyOf: [STRING, INTEGER] } });
});

it("spells a user's own schema for draft-07", () => {
  const check = declared({ prefixItems: [STRING], items: INTEGER, dependentRequired: { a: ['b'] } });
  expect(toJsonSchema(check, { target: 'draft-07' })).toStrictEqual({
    items: [STRING],
    additionalItems: INTEGER,
    dependencies: { a: ['b'] },
  });
});

describe('OpenAPI 3.0', () => {
  const write = (rule) => {
    const result = toJsonSchema(schema(rule), { target: 'openapi-3.0' });
    validatorOf(result, 'openapi-3.0');
    return result;
  };
  const NULL = { type: 'string', nullable: true, enum: [null] };

  it.each([
    [
      'exclusive bounds',
      'positive lessThan(1)',
      { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: true },
    ],
    ['a type or null', 'string | nil', { type: 'string', nullable: true }],
    ['null alone', 'null', NULL],
    ['literals or null', nullable(oneOf('a', 'b')), { type: 'string', nullable: true, enum: ['a', 'b', null] }],
    ['a constant', oneOf('a'), { type: 'string', enum: ['a'] }],
    ['several types', 'string | array', { anyOf: [STRING, { type: 'array', items: {} }] }],
    [
      'a union with null',
      anyOf('positive integer', /a/, 'null'),
      { anyOf: [expect.anything(), expect.anything(), NULL] },
    ],
    ['an example', annotate('string', { examples: ['a', 'b'] }), { type: 'string', example: 'a' }],
    ['base64', base64, { type: 'string', format: 'byte', pattern: expect.any(String) }],
    ['a tuple of one kind', tupleOf('integer', 'integer'), { type: 'array', items: INTEGER, minItems: 2, maxItems: 2 }],
    [
      'listed keys',
      recordOf(oneOf('a', 'b'), 'integer'),
      { type: 'object', properties: { a: INTEGER, b: INTEGER }, additionalProperties: false },
    ],
    ['other keys', recordOf(/^a/, 'integer'), { type: 'object', additionalProperties: INTEGER }],
    [
      'keys by pattern',
      declared({ type: 'object', patternProperties: { '^a': STRING }, additionalProperties: false }),
      { type: 'object', additionalProperties: {} },
    ],
  ])('has its own way with %s', (_name, rule, expected) => expect(write(rule)).toStrictEqual(expected));

  it('never refuses a value because of what it cannot say', () => {
    const pair = { type: 'array', prefixItems: [STRING, INTEGER], minItems: 2, maxItems: 2 };
    expect(write(allOf(arrayOf('primitive'), not(tupleOf('string', 'integer'))))).toEqual(write(arrayOf('primitive')));
    expect(write(not(recordOf(/^a/, 'integer')))).toEqual({});
    expect(write(not(declared(pair)))).toEqual({});
    expect(write(declared({ not: pair }))).toEqual({});
    const either = write(declared({ oneOf: [pair, { ...pair, prefixItems: [INTEGER, STRING] }] }));
    expect(validatorOf(either, 'openapi-3.0')(['a', 1])).toBe(true);
  });
});
