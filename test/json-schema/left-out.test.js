// A function that may refuse a value is left out, so the schema passes more than the rule does.
import * as t from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { validatorOf } from './validator.js';

const { allOf, anyOf, decode, lazy, not, optional, review, schema, transform } = t;

describe.each([
  ['decode', (rule) => decode(rule, JSON.parse)],
  ['a transform with an output rule', (rule) => transform(rule, Number, 'integer')],
  ['review', (rule) => review(rule, (text) => [text !== '1' && 'no'])],
])('%s', (_name, around) => {
  const Rule = around('string');

  it('takes what its rule takes', () => {
    for (const source of [Rule, parser(Rule)]) expect(toJsonSchema(source)).toEqual({ type: 'string' });
  });

  it('takes a not over it along', () => {
    for (const Negated of [not(Rule), allOf('string', not(anyOf('null', Rule)))]) {
      expect([Negated('x'), validatorOf(toJsonSchema(Negated))('x')]).toEqual([true, true]);
    }
  });

  it('makes no field required', () => {
    expect(toJsonSchema(schema({ a: lazy(() => around(optional('string'))) })).required).toBeUndefined();
  });
});

it('leaves nothing out for a transform that cannot fail', () => {
  expect(toJsonSchema(not(transform('string', Number)))).toEqual({ not: { type: 'string' } });
});

it("describes a decode's output by its output rule", () => {
  const outputOf = (rule) => toJsonSchema(parser(rule), { io: 'output' });
  expect(outputOf(decode('string', JSON.parse, { port: 'integer' }))).toEqual(
    toJsonSchema(t.exact({ port: 'integer' })),
  );
  expect(() => outputOf(decode('string', JSON.parse))).toThrow('a decode without an output rule has no JSON form');
});

it('describes reviewAsync by its rule', () => {
  expect(toJsonSchema(parser(t.reviewAsync('string', async () => [])))).toEqual({ type: 'string' });
});
