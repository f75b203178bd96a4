// Fastify sends only the keys that a response's JSON Schema names, or allows with `additionalProperties`.
import * as t from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { TARGETS, validatorOf } from './validator.js';

const { allOf, annotate, anyOf, schema } = t;
const OPEN = { type: 'object', additionalProperties: {} };
const Meta = annotate('jsonObject', { id: 'Meta' });
const User = schema({ name: 'string' });

describe.each(TARGETS)('in %s', (target) => {
  const write = (rule) => toJsonSchema(schema(rule), { target });
  const definitionsOf = ({ $defs, definitions }) => $defs ?? definitions;

  it.each([
    ['jsonObject', 'jsonObject', OPEN],
    ['plainObject', 'plainObject', OPEN],
    ['object', 'object', { anyOf: [OPEN, { type: 'array' }] }],
    ['the class Object', Object, { anyOf: [OPEN, { type: 'array' }] }],
    ['several words', 'non-empty plainObject', { ...OPEN, minProperties: 1 }],
    ['an alternative', 'plainObject | string', { anyOf: [OPEN, { type: 'string' }] }],
    ['hasKey', 'plainObject hasKey("a")', { ...OPEN, required: ['a'] }],
    ['arrayLike', 'plainObject arrayLike', { ...OPEN, required: ['length'] }],
    ['an item', t.arrayOf('plainObject'), { items: OPEN }],
    ["a record's value", t.recordOf('string', 'jsonObject'), { additionalProperties: OPEN }],
    ["a word of the user's", t.word('bag', Boolean, { jsonSchema: { type: 'object' } }), OPEN],
    ['an object beside a record', allOf(User, t.recordOf('string', 'unknown')), OPEN],
  ])('%s allows the keys of its data', (_, meta, form) => {
    const check = schema({ meta });
    for (const written of [
      write(check),
      toJsonSchema(parser(check), { target, io: 'output' }),
      toStandard(check)['~standard'].jsonSchema.output({ target }),
    ]) {
      expect(written.properties.meta).toMatchObject(form);
    }
  });

  it('a definition allows them', () => {
    for (const meta of [Meta, allOf(Meta, 'non-empty')]) expect(definitionsOf(write({ meta })).Meta).toEqual(OPEN);
  });

  it.each([
    ['alone', User],
    ['beside a word', allOf('plainObject', User)],
    ['beside hasKey', allOf(User, 'hasKey("name")')],
    ['beside a definition', allOf(Meta, User)],
    ['as a definition', allOf('hasKey("name")', annotate(User, { id: 'User' }))],
    ['in a union', allOf('plainObject', anyOf(User, { id: 'integer' }))],
  ])('an object of rules allows none that it does not name, %s', (_, rule) => {
    expect(JSON.stringify(write(rule))).toMatch(/"name"/);
    expect(JSON.stringify(write(rule))).not.toContain('additionalProperties');
  });
});

it("leaves a user's unevaluatedProperties its meaning", () => {
  const jsonSchema = { type: 'object', anyOf: [{ type: 'object' }], unevaluatedProperties: false };
  expect([{}, { a: 1 }].map(validatorOf(toJsonSchema(annotate(Boolean, { jsonSchema }))))).toEqual([true, false]);
});
