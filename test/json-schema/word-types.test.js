// The `type` that a user's word declares is part of its JSON Schema.
import * as t from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';

const { word } = t;
const any = () => true;

it.each([
  ['a predicate', any, 'string', { pattern: '^@' }, { type: 'string', pattern: '^@' }],
  ['a function of parameters', any, 'number', () => ({ minimum: 1 }), { type: 'number', minimum: 1 }],
  ['a schema', t.refine('unknown', any), 'array', { minItems: 1 }, { type: 'array', minItems: 1, items: {} }],
  ['a built-in that has a type', t.isString, undefined, { pattern: '^@' }, { type: 'string', pattern: '^@' }],
  ['a built-in that has none', t.curry(t.isMinLength, 1), 'string', undefined, { type: 'string', minLength: 1 }],
  ['a predicate with no form', any, 'boolean', undefined, { type: 'boolean' }],
  ['a narrower type', any, 'number', { type: 'integer' }, { type: 'integer' }],
  ['an instance that is sent as text', any, 'object', { type: 'string' }, { type: 'string' }],
  ['a reference to another document', any, 'object', { $ref: '#/components/A' }, { $ref: '#/components/A' }],
])('reaches the form of %s', (_name, source, type, jsonSchema, expected) => {
  expect(toJsonSchema(word('mine', source, { type, jsonSchema }), { unrepresentable: 'any' })).toEqual(expected);
});

it('is no form by itself', () => {
  expect(() => toJsonSchema(word('mine', any, { type: 'string' }))).toThrow('mine has no JSON form');
});

it('is what text is read as', () => {
  const read = (type, jsonSchema) => toJsonSchema(parser(word('mine', any, { type, jsonSchema }), { from: 'text' }));
  expect(read('bigint', { minimum: 1 })).toEqual({ type: 'integer', minimum: 1 });
  expect(read('object', { format: 'binary' })).toEqual({ format: 'binary' });
});
