// Rows of docs/from-zod-and-valibot.md, with the real libraries as the judges.
import * as t from 'typekit';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const FAILS = Symbol('fails');

/** The output of each of the three schemas. */
function outputsOf([zod, valibot, typekit], input) {
  const results = [zod.safeParse(input), v.safeParse(valibot, input), parser(typekit).safeParse(input)];
  return ['data', 'output', 'value'].map((key, index) => (results[index].success ? results[index][key] : FAILS));
}

const split = (text) => text.split(',');
const same = (value) => value;
const faultsOf = (text) => [text.length < 2 && 'short', !/\d/.test(text) && 'no digit'].filter(Boolean);

function parseOr(text, onError) {
  try {
    return JSON.parse(text);
  } catch {
    return onError();
  }
}

const OBJECTS = [{ id: 'a', more: 1 }, { id: 'a', more: 'b' }, { more: 1 }];

const ROWS = {
  'a loose object': [
    [z.looseObject({ id: z.string() }), v.looseObject({ id: v.string() }), t.loose({ id: 'string' })],
    OBJECTS,
  ],
  catchall: [
    [
      z.object({ id: z.string() }).catchall(z.number()),
      v.objectWithRest({ id: v.string() }, v.number()),
      t.loose(t.schema({ id: 'string' }), 'number'),
    ],
    OBJECTS,
  ],
  'a tuple with a rest': [
    [
      z.tuple([z.string()], z.number()),
      v.tupleWithRest([v.string()], v.number()),
      t.loose(t.tupleOf('string'), 'number'),
    ],
    [[], ['a'], ['a', 1, 2], ['a', 'b']],
  ],
  superRefine: [
    [
      z.string().superRefine((text, context) => faultsOf(text).forEach((message) => context.addIssue(message))),
      v.pipe(
        v.string(),
        v.rawCheck(({ dataset, addIssue }) => faultsOf(dataset.value).forEach((message) => addIssue({ message }))),
      ),
      t.review('string', faultsOf),
    ],
    ['a', 'a1'],
  ],
  'a transform and a pipe': [
    [
      z
        .string()
        .transform(split)
        .pipe(z.array(z.string().min(1))),
      v.pipe(v.string(), v.transform(split), v.array(v.pipe(v.string(), v.minLength(1)))),
      t.transform('string', split, t.arrayOf('non-empty string')),
    ],
    ['a,b', 'a,,b', 1],
  ],
  'a pipe': [
    [
      z.looseObject({ id: z.string() }).pipe(z.object({ more: z.number() })),
      v.pipe(v.looseObject({ id: v.string() }), v.object({ more: v.number() })),
      t.transform(t.loose({ id: 'string' }), same, { more: 'number' }),
    ],
    OBJECTS,
  ],
  preprocess: [
    [
      z.preprocess(Number, z.number()),
      v.pipe(v.unknown(), v.transform(Number), v.number()),
      t.transform('unknown', Number, 'number'),
    ],
    ['1', true, 'a', undefined],
  ],
  'a transform that adds an issue': [
    [
      z.string().transform((text, context) => parseOr(text, () => context.addIssue('no'))),
      v.pipe(
        v.string(),
        v.rawTransform(({ dataset, addIssue }) => parseOr(dataset.value, addIssue)),
      ),
      t.decode('string', JSON.parse),
    ],
    ['[1]', '['],
  ],
  brand: [
    [z.string().brand(), v.pipe(v.string(), v.brand('Id')), t.transform('string', same)],
    ['a', 1],
  ],
  'a key that must be there': [
    [z.object({ data: z.unknown() }), v.object({ data: v.unknown() }), t.allOf({ data: 'unknown' }, 'hasKey("data")')],
    [{}, { data: undefined }, { data: 1 }],
  ],
};

it.each(Object.entries(ROWS))('all three agree on %s', (_name, [schemas, inputs]) => {
  const outputs = inputs.map((input) => outputsOf(schemas, input));
  expect(outputs).toEqual(outputs.map(([first]) => [first, first, first]));
  expect(new Set(outputs.map(([first]) => first === FAILS)).size).toBe(2);
});

describe('they differ', () => {
  it('on whether readonly freezes', () => {
    const schemas = [z.object({}).readonly(), v.pipe(v.object({}), v.readonly()), t.transform({}, Object.freeze)];
    expect(outputsOf(schemas, {}).map(Object.isFrozen)).toEqual([true, false, true]);
  });

  it('on a missing key that may hold anything', () => {
    const schemas = [z.object({ data: z.unknown() }), v.object({ data: v.unknown() }), t.schema({ data: 'unknown' })];
    expect(outputsOf(schemas, {})).toEqual([FAILS, FAILS, {}]);
  });

  it("on a later alternative's keys", () => {
    const schemas = [
      z.union([z.object({ email: z.string() }), z.object({ phone: z.string() })]),
      v.union([v.object({ email: v.string() }), v.object({ phone: v.string() })]),
      t.anyOf({ email: 'string' }, { phone: 'string' }),
    ];
    const both = { email: 'e', phone: 'p' };
    expect(outputsOf(schemas, both)).toEqual([{ email: 'e' }, { email: 'e' }, both]);
  });
});
