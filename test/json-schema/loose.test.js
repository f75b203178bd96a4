// Objects that take other keys, and tuples whose length may vary, with Ajv as the judge.
import * as t from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { describe, expect, it } from 'vitest';
import { DRAFTS, TARGETS, validatorOf } from './validator.js';

const { allOf, anyOf, arrayOf, exact, loose, not, oneOf, optional, schema, transform, tupleOf, withDefault } = t;

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const length = transform('string', (text) => text.length, 'integer');

const Headers = loose({ id: 'integer' }, 'string', { keys: /^x-/ });
const Sum = loose(tupleOf('string'), 'integer');
const Pair = tupleOf('string', optional('integer'));

const OBJECTS = [{}, { id: 1 }, { id: 'a' }].flatMap((base) =>
  [{}, { a: 'a' }, { a: 1 }, { b: 'b' }, { 'x-a': 'a' }, { 'x-a': 1 }, { 7: 'a' }].map((more) => ({
    ...base,
    ...more,
  })),
);
const ARRAYS = [[], ['a'], [1], ['a', 1], ['a', 'b'], ['a', null], ['a', 1, 2], ['a', 1, 'b'], [1, 2]];
const VALUES = [...OBJECTS, ...ARRAYS, null];

/** What OpenAPI 3.0 can say too. */
const PORTABLE = Object.entries({
  'any other key': loose({ id: 'integer' }),
  'a rest': loose({ id: 'integer' }, 'string'),
  'listed keys': loose({ id: 'integer' }, 'string', { keys: oneOf('a', 7) }),
  'keys that name a field': loose({ id: 'integer' }, 'string', { keys: oneOf('id', 'a') }),
  'no other key': loose({ id: 'integer' }, 'string', { keys: 'null' }),
  'a rest beside a field': allOf(loose({ id: 'integer' }, 'string'), { a: 'defined' }),
  'a rest beside exact': allOf(loose({}, 'integer'), exact({ id: 'defined', a: optional('unknown') })),
  'two rests': allOf(loose({ id: 'number' }, 'string | integer'), loose({}, 'integer')),
  'a later alternative': anyOf(exact({ a: 'string' }), loose({ id: 'integer' }, 'string')),
  'only a rest of items': loose(tupleOf(), 'integer'),
  'items of one kind': tupleOf('integer', optional('integer')),
});
const OTHERS = Object.entries({
  'a pattern for keys': Headers,
  'number keys': loose({ id: 'integer' }, 'unknown', { keys: 'integer' }),
  'keys beside a field': allOf(Headers, { a: optional('string'), 'x-a': optional('unknown') }),
  'a rest of items': Sum,
  'an optional item': Pair,
  'a default item': tupleOf(withDefault('string', 'a'), withDefault('integer', 1)),
  'an item that is not optional': tupleOf('string', 'unknown'),
  'two tuples': allOf(Sum, tupleOf('defined', 'defined', optional('defined'))),
  'a tuple and an array': allOf(tupleOf('string', optional('defined')), arrayOf('string')),
  'a union of tuples': anyOf(Pair, loose(tupleOf('integer'))),
});

function expectAgreement(source, passes, target) {
  const verdicts = VALUES.map(passes);
  expect(verdicts).toContain(true);
  expect(VALUES.map(validatorOf(toJsonSchema(source, { target }), target))).toEqual(verdicts);
}

describe.each(TARGETS)('in %s', (target) => {
  it.each(DRAFTS.includes(target) ? [...PORTABLE, ...OTHERS] : PORTABLE)('Ajv agrees on %s', (_name, check) => {
    for (const rule of [check, not(check)]) expectAgreement(rule, (value) => rule(value), target);
    for (const unknownKeys of ['drop', 'keep', 'refuse']) {
      const Parser = parser(check, { unknownKeys });
      expectAgreement(Parser, (value) => Parser.safeParse(value).success, target);
    }
  });

  it.each([...PORTABLE, ...OTHERS])('it refuses nothing that is taken or given by %s', (_name, check) => {
    for (const Parser of [parser(check), parser(not(check))]) {
      const { input, output } = toStandard(Parser)['~standard'].jsonSchema;
      const [takes, gives] = [input, output].map((write) => validatorOf(write({ target }), target));
      for (const value of VALUES.filter((one) => Parser.safeParse(one).success)) {
        expect([value, takes(value), gives(Parser.parse(value))]).toEqual([value, true, true]);
      }
    }
  });
});

describe('a loose object', () => {
  it('says that it takes other keys, at its own level alone', () => {
    expect(toJsonSchema(parser(loose({ inner: {} })), { io: 'output' })).toStrictEqual({
      type: 'object',
      properties: { inner: { type: 'object', properties: {}, additionalProperties: false } },
      required: ['inner'],
      additionalProperties: {},
    });
  });

  it('gives what its rest and its keys are converted to', () => {
    const Sizes = parser(loose({}, length, { keys: transform(/^x-/, (key) => key.slice(2)) }));
    expect(toJsonSchema(Sizes)).toMatchObject({ propertyNames: { pattern: '^x-' }, additionalProperties: STRING });
    expect(toJsonSchema(Sizes, { io: 'output' })).toEqual(toJsonSchema(loose({}, 'integer')));
  });

  it('adds only its fields to an earlier alternative, and takes none from a later one', () => {
    const alternativesOf = (...rules) => toJsonSchema(parser(anyOf(...rules)), { io: 'output' }).anyOf;
    expect(alternativesOf({ a: 'string' }, loose({ id: 'integer' }))[0]).toMatchObject({
      properties: { a: STRING, id: INTEGER },
      additionalProperties: false,
    });
    const [first] = alternativesOf(allOf(loose({}), { id: 'integer' }), { a: 'string' });
    expect(first.properties).toEqual({ id: INTEGER });
  });

  it('is described by the values that are read from text', () => {
    expect(toJsonSchema(parser(loose({}, 'bigint'), { from: 'text' })).additionalProperties).toEqual(INTEGER);
    expect(() => toJsonSchema(schema({ a: loose({}, 'bigint') }))).toThrow('a[]: bigint has no JSON form');
  });

  it('is closed for a model, unless it has a rule for the other keys', () => {
    const strict = (a) => toJsonSchema(schema({ a }), { strict: true });
    expect(strict(loose({ id: 'integer' }))).toEqual(strict({ id: 'integer' }));
    for (const rule of [loose({}, 'string'), loose({}, 'unknown', { keys: /^x-/ })]) {
      expect(() => strict(rule)).toThrow('a: an object with keys that no field names cannot be written');
    }
  });

  it('does not keep the jsonSchema of the object that it opens', () => {
    const Closed = t.annotate(exact({}), { title: 'A', jsonSchema: { type: 'object', maxProperties: 0 } });
    expect(toJsonSchema(loose(Closed))).toEqual({ title: 'A', ...toJsonSchema(loose({})) });
  });
});

describe('a tuple', () => {
  it('is spelt for each target', () => {
    expect(TARGETS.map((target) => toJsonSchema(Sum, { target }))).toStrictEqual([
      { type: 'array', prefixItems: [STRING], items: INTEGER, minItems: 1 },
      { type: 'array', items: [STRING], additionalItems: INTEGER, minItems: 1 },
      { type: 'array', items: { anyOf: [STRING, INTEGER] }, minItems: 1 },
    ]);
  });

  it('has its defaults in the output, and null where JSON must fill a gap before one', () => {
    const Parser = parser(tupleOf('string', optional('string'), withDefault('integer', 1), optional(length)));
    expect(toJsonSchema(Parser)).toMatchObject({ prefixItems: [STRING, STRING, { default: 1 }, STRING], minItems: 1 });
    expect(JSON.stringify(Parser.parse(['a']))).toBe('["a",null,1]');
    expect(toJsonSchema(Parser, { io: 'output' })).toStrictEqual({
      type: 'array',
      prefixItems: [STRING, { type: ['string', 'null'] }, INTEGER, INTEGER],
      minItems: 3,
      maxItems: 4,
    });
  });

  it('takes any of its kinds of item from a model', () => {
    const Reply = toStandard(schema({ a: loose(tupleOf('string'), { n: optional('integer') }) }), { strict: true });
    const reply = { a: ['a', { n: null }] };
    expect(validatorOf(Reply['~standard'].jsonSchema.input({ target: 'draft-2020-12' }))(reply)).toBe(true);
    expect(Reply.parse(reply)).toStrictEqual({ a: ['a', {}] });
  });
});
