import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import { anyOf, arrayOf, lazy, nullable, oneOf, optional, recordOf, schema, withDefault } from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { generatedSchemas } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';

const strict = (source) => toStandard(source, { strict: true });
const schemaOf = (standard) => standard['~standard'].jsonSchema.input({ target: 'draft-07' });

/** What each provider's helper would send. Either throws for a schema that it refuses, but its API may refuse more. */
const sentBy = (standard) => [
  standardResponseFormat(standard, 'reply').json_schema.schema,
  jsonSchemaOutputFormat(standard['~standard'].jsonSchema.input({ target: 'draft-2020-12' })).schema,
];

const Step = schema({ text: 'string maxLength(5)', then: optional(lazy(() => Step)) });
const Plan = strict(
  parser(
    schema({
      days: withDefault('integer inRange(1, 7)', 1),
      note: optional(nullable('string')),
      steps: nullable(arrayOf(Step)),
      by: anyOf({ kind: oneOf('car'), seats: optional('integer') }, { kind: oneOf('foot') }),
    }),
  ),
);
const REPLY = { days: null, note: null, steps: [{ text: 'go', then: null }], by: { kind: 'car', seats: null } };

it('closes every object and requires every field, through both helpers', () => {
  for (const sent of sentBy(Plan)) {
    const replies = [REPLY, { ...REPLY, more: 1 }, { ...REPLY, by: { kind: 'car' } }, { ...REPLY, steps: [1] }];
    expect(replies.map(validatorOf(sent, 'draft-07'))).toEqual([true, false, false, false]);
  }
});

it('reads null as missing, unless the rule takes it', () => {
  const output = { days: 1, note: null, steps: [{ text: 'go' }], by: { kind: 'car' } };
  expect(Plan.parse(REPLY)).toStrictEqual(output);
  expect(standardResponseFormat(Plan, 'reply').$parseRaw(JSON.stringify(REPLY))).toStrictEqual(output);
});

it('moves a refused keyword into the description, and enforces it', () => {
  expect(JSON.stringify(schemaOf(Plan).properties.days)).toMatch(/"description":"[^}]*maximum/);
  expect(Plan['~standard'].validate({ ...REPLY, days: 8 }).issues).toMatchObject([{ path: ['days'] }]);
});

it("spends one of Anthropic's 16 unions on each optional field, and none without strict", () => {
  const Wide = parser(
    schema(Object.fromEntries([...'abcdefghijklmnopq'].map((key) => [key, optional('integer atMost(7)')]))),
  );
  const unionsIn = ({ properties }) =>
    Object.values(properties).filter((field) => field.anyOf || Array.isArray(field.type));
  expect(unionsIn(sentBy(strict(Wide))[1])).toHaveLength(17);

  const format = jsonSchemaOutputFormat({ ...toJsonSchema(Wide), type: 'object' });
  expect(unionsIn(format.schema)).toEqual([]);
  expect([{ a: 1 }, { a: 'x' }, { more: 1 }].map(validatorOf(format.schema))).toEqual([true, false, false]);
  expect(Wide.parse(format.parse('{ "a": 1 }'))).toEqual({ a: 1 });
  expect(() => Wide.parse(format.parse('{ "a": 8 }'))).toThrow('a: expected integer atMost(7)');
});

it('refuses what cannot be written, with its path', () => {
  expect(() => strict(schema({ a: { b: recordOf('string', 'number') } }))).toThrow(/^a\.b: /);
});

it('writes generated schemas that both helpers take, and reads back a reply that they allow', () => {
  const seen = { written: 0, replies: 0 };
  const holds = ({ check, values }) => {
    let standard;
    try {
      standard = strict(schema({ answer: check }));
    } catch (error) {
      return expect(error.message).toMatch(/^(answer|A root).*strict output$/);
    }
    seen.written++;
    const [openAi] = sentBy(standard);
    const [allowed, meant] = [openAi, schemaOf(standard)].map((sent) => validatorOf(sent, 'draft-07'));
    for (const reply of values().map((answer) => ({ answer }))) {
      expect(allowed(reply)).toBe(meant(reply));
      if (!check(reply.answer) || !allowed(reply)) continue;
      seen.replies++;
      expect(standard['~standard'].validate(reply).issues).toBeUndefined();
    }
  };
  holdsFor([generatedSchemas({ json: true })], holds, 1000);
  expect(seen.written).toBeGreaterThan(400);
  expect(seen.replies).toBeGreaterThan(1000);
});
