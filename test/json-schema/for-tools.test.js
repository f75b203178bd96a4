// Forms that other programs read as they were meant.
import { allOf, annotate, anyOf, arrayOf, nullable, oneOf, optional, schema, withDefault } from 'typekit';
import { httpUrl } from 'typekit/formats';
import { toJsonSchema } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { validatorOf } from './validator.js';

const STRING = { type: 'string' };
const formOf = (rule, options) => toJsonSchema(schema({ field: rule }), options).properties.field;

it.each([
  [
    'a container that may be null',
    nullable(arrayOf('string')),
    { anyOf: [{ type: 'array', items: STRING }, { type: 'null' }] },
  ],
  ['any array', 'array', { type: 'array', items: {} }],
  [
    'literals of two types',
    anyOf(oneOf('auto'), oneOf(0)),
    {
      anyOf: [
        { type: 'string', const: 'auto' },
        { type: 'integer', const: 0 },
      ],
    },
  ],
  ['a default that a parser would not give', optional(withDefault('number', 1)), { type: 'number' }],
  [
    'notes',
    annotate('string', { format: 'password', writeOnly: true }),
    { ...STRING, format: 'password', writeOnly: true },
  ],
])('writes %s', (_name, rule, form) => {
  expect(formOf(rule)).toEqual(form);
});

it('passes the URLs that httpUrl does', () => {
  const urls = ['https://example.com/?a[]=1', 'https://example.com/ü', 'ftp://example.com'];
  expect(urls.map(validatorOf(toJsonSchema(httpUrl)))).toEqual([true, true, false]);
});

it.each(['text', 'form'])('writes a file as binary, from %s', (from) => {
  const { properties } = toJsonSchema(parser(schema({ one: 'file', some: arrayOf(File) }), { from }));
  const file = { ...STRING, format: 'binary' };
  expect(properties).toMatchObject({ one: file, some: { items: file } });
});

it("gives a file's maxBytes as its length", () => {
  const fields = { a: 'file maxBytes(9)', b: 'maxBytes(9)', c: allOf(File, 'maxBytes(20) maxBytes(9)') };
  const file = { ...STRING, format: 'binary', maxLength: 9 };
  expect(toJsonSchema(parser(schema(fields), { from: 'form' })).properties).toEqual({ a: file, b: file, c: file });
});

it('reads and describes a bigint in text, for a step that is one', () => {
  const Query = parser(schema({ n: 'multipleOf(5n) atLeast(1n)' }), { from: 'text' });
  expect(Query.parse({ n: '15' })).toEqual({ n: 15n });
  expect(Query.safeParse({ n: '16' }).issues).toMatchObject([{ code: 'multipleOf', params: ['5'] }]);
  expect(toJsonSchema(Query).properties.n).toEqual({ type: 'integer', multipleOf: 5, minimum: 1 });
});

it("allows, in a parser's output, the keys that a later alternative adds", () => {
  const Contact = parser(anyOf({ email: 'string' }, { phone: 'string' }));
  const gives = validatorOf(toJsonSchema(Contact, { io: 'output' }));
  expect([Contact.parse({ email: 'e', phone: 'p' }), { email: 'e', fax: 'f' }].map(gives)).toEqual([true, false]);
});

describe('an id', () => {
  const Name = annotate('string', { id: 'Name' });

  it('names a rule that is written once', () => {
    const { properties, $defs } = toJsonSchema(schema({ first: Name, last: Name }));
    expect([properties.first, properties.last, $defs]).toEqual([
      { $ref: '#/$defs/Name' },
      { $ref: '#/$defs/Name' },
      { Name: STRING },
    ]);
  });

  it('is refused for two different rules', () => {
    expect(() => toJsonSchema(schema({ a: Name, b: annotate('number', { id: 'Name' }) }))).toThrow(/id "Name"/);
  });
});

describe("a user's own JSON Schema", () => {
  const own = (jsonSchema) => annotate(() => true, { jsonSchema });

  it.each([
    { $defs: { a: { $anchor: 'a', ...STRING } }, $ref: '#a' },
    { $defs: { a: { $id: 'urn:a', ...STRING } }, $ref: 'urn:a' },
  ])('is refused with a reference that would be lost: %j', (jsonSchema) => {
    expect(() => formOf(own(jsonSchema))).toThrow(/\$anchor|\$id|\$ref/);
  });

  it('is refused with minContains, for draft-07', () => {
    const list = own({ type: 'array', contains: STRING, minContains: 0 });
    expect(() => formOf(list, { target: 'draft-07' })).toThrow('"minContains", which draft-07 cannot say');
  });
});
