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
    ['hasKey beside a negated object', allOf('plainObject hasKey("a")', t.not(User)), OPEN],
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

  const outputOf = (rule, options) => toJsonSchema(parser(schema(rule), options), { target, io: 'output' });

  it('the output of a parser that keeps unknown keys allows them, at every depth', () => {
    const rule = {
      user: User,
      list: t.arrayOf(User),
      joined: allOf(User, { id: 'integer' }, 'hasKey("id")'),
      decoded: t.decode('string', JSON.parse, User),
      named: annotate(User, { id: 'User' }),
      closed: t.exact(User),
      counts: t.loose({}, 'integer'),
    };
    const written = outputOf(rule, { unknownKeys: 'keep' });
    const { user, list, joined, decoded, closed, counts } = written.properties;
    for (const object of [written, user, list.items, joined, decoded, definitionsOf(written).User]) {
      expect(object.additionalProperties).toEqual({});
    }
    expect([closed.additionalProperties, counts.additionalProperties]).toEqual([false, { type: 'integer' }]);
  });

  it('an inner parser allows them for itself alone', () => {
    const { properties } = outputOf({ kept: parser(User, { unknownKeys: 'keep' }), dropped: User });
    expect([properties.kept.additionalProperties, properties.dropped.additionalProperties]).toEqual([{}, false]);
  });

  it('an alternative allows the keys that a later record adds, at its own level', () => {
    const [first] = outputOf(anyOf({ user: User }, t.recordOf('string', 'unknown'))).anyOf;
    expect([first.additionalProperties, first.properties.user.additionalProperties]).toEqual([{}, false]);
  });

  it.each([
    ['has an id', annotate(User, { id: 'User' })],
    ['is nullable', t.nullable(User)],
  ])('an alternative that %s names the keys that a later object adds', (_, rule) => {
    const [first] = outputOf(anyOf(rule, { id: 'integer' })).anyOf;
    expect(Object.keys(first.properties)).toEqual(['name', 'id']);
    expect(first.additionalProperties).toBe(false);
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
