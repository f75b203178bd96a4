// JSON has no Set, but a parser reads one from a list in text or in a form.
import * as t from 'typekit';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { TARGETS, validatorOf } from './validator.js';

const { allOf, schema, setOf } = t;
const Tags = setOf('string');
const LIST = { type: 'array', items: { type: 'string' } };

describe.each(['text', 'form'])('from %s', (from) => {
  it.each([
    ['alone', Tags, LIST],
    ['of bigints', setOf('bigint'), { type: 'array', items: { type: 'integer' } }],
    ['with minSize', allOf(Tags, 'minSize(2)'), { ...LIST, minItems: 2 }],
    ['with maxSize, which repeats may exceed', allOf(Tags, 'maxSize(1)'), LIST],
    ['with maxSize(0)', allOf(Tags, 'maxSize(0)'), { ...LIST, maxItems: 0 }],
    ['with both', allOf(t.message('minSize(1) maxSize(2)', 'One or two'), Tags), { ...LIST, minItems: 1 }],
    ['that is not empty', allOf(Tags, 'non-empty'), { ...LIST, minItems: 1 }],
    ['with a negated size', allOf(Tags, 'non-minSize(2)'), LIST],
  ])('a Set %s is an array', (_, tags, form) => {
    for (const unknownKeys of ['drop', 'refuse']) {
      const Query = parser(schema({ tags }), { from, unknownKeys });
      for (const target of TARGETS) expect(toJsonSchema(Query, { target }).properties.tags).toEqual(form);
      const isValid = validatorOf(toJsonSchema(Query));
      expect(isValid({})).toBe(Query.safeParse({}).success);
      for (const list of [['a'], ['a', 'a', 'a'], ['a', 'b']]) {
        if (Query.safeParse({ tags: list }).success) expect(isValid({ tags: list })).toBe(true);
      }
    }
  });

  it('a size keeps its meaning for a record, in the Set or beside it', () => {
    const Counts = t.recordOf('string', 'integer');
    const rule = {
      inside: allOf(setOf(allOf(Counts, 'maxSize(2)')), 'minSize(1)'),
      either: allOf(t.anyOf(Tags, Counts), 'minSize(1)'),
    };
    for (const unknownKeys of ['drop', 'refuse']) {
      const { inside, either } = toJsonSchema(parser(schema(rule), { from, unknownKeys })).properties;
      expect(inside).toMatchObject({ type: 'array', minItems: 1, items: { type: 'object', maxProperties: 2 } });
      expect([[], ['a'], {}, { a: 1 }].map(validatorOf(either))).toEqual([false, true, false, true]);
    }
  });

  it('the output has no JSON form', () => {
    const Query = parser(schema({ tags: Tags }), { from });
    expect(() => toJsonSchema(Query, { io: 'output' })).toThrow('tags: a Set has no JSON form');
  });
});

it('a parser of JSON has no form for a Set', () => {
  expect(() => toJsonSchema(parser(Tags))).toThrow('a Set has no JSON form');
});
