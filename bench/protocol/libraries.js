// The same functions in each library, so that a schema is written once.
import * as t from 'typekit';
import * as v from 'valibot';
import { z } from 'zod';
import { range } from '../inputs.js';

export const typekit = {
  ...{ string: 'string', number: 'finite', integer: 'safeInteger', boolean: 'boolean', unknown: 'unknown' },
  literal: t.oneOf,
  object: t.schema,
  exact: t.exact,
  loose: (fields) => t.loose(fields),
  array: t.arrayOf,
  record: (item) => t.recordOf('string', item),
  optional: t.optional,
  withDefault: t.withDefault,
  union: t.anyOf,
  tagged: (_key, ...alternatives) => t.anyOf(...alternatives),
  both: t.allOf,
};

export const zod = {
  ...{ string: z.string(), number: z.number(), integer: z.int(), boolean: z.boolean(), unknown: z.unknown() },
  literal: (...values) => z.literal(values),
  object: z.object,
  exact: z.strictObject,
  loose: z.looseObject,
  array: z.array,
  record: (item) => z.record(z.string(), item),
  optional: z.optional,
  withDefault: (schema, value) => schema.default(value),
  union: (...alternatives) => z.union(alternatives),
  tagged: (key, ...alternatives) => z.discriminatedUnion(key, alternatives),
  both: z.intersection,
};

export const valibot = {
  ...{ string: v.string(), number: v.number(), boolean: v.boolean(), unknown: v.unknown() },
  integer: v.pipe(v.number(), v.safeInteger()),
  literal: (...values) =>
    values[0] === null ? v.null() : values.length > 1 ? v.picklist(values) : v.literal(values[0]),
  object: v.object,
  exact: v.strictObject,
  loose: v.looseObject,
  array: v.array,
  record: (item) => v.record(v.string(), item),
  optional: v.optional,
  withDefault: v.optional,
  union: (...alternatives) => v.union(alternatives),
  tagged: (key, ...alternatives) => v.variant(key, alternatives),
  both: (...members) => v.intersect(members),
};

let seed = 1;
const random = (count) => ((seed = (seed * 48271) % 2147483647) >> 4) % count;
const pick = (list) => list[random(list.length)];
const sampleFields = (fields) => Object.fromEntries(Object.entries(fields).map(([key, sample]) => [key, sample()]));
const sometimes = (sample) => () => (random(5) < 2 ? sample() : undefined);

/** In this library, a schema is a function that gives a valid value. Two in five optional fields are there. */
export const samples = {
  string: () => `text ${random(100)}`,
  number: () => random(100) / 4,
  integer: () => random(100),
  boolean: () => random(2) === 0,
  unknown: () => pick([1, 'text', { any: 'thing' }]),
  literal:
    (...values) =>
    () =>
      pick(values),
  object: (fields) => () => sampleFields(fields),
  exact: (fields) => () => sampleFields(fields),
  loose: (fields) => () => sampleFields({ ...fields, vendor: sometimes(samples.string) }),
  array: (item) => () => range(1 + random(3), item),
  record: (item) => () => sampleFields({ first: item, second: item }),
  optional: sometimes,
  withDefault: sometimes,
  union:
    (...alternatives) =>
    () =>
      pick(alternatives)(),
  tagged: (_key, ...alternatives) => samples.union(...alternatives),
  both: (one, other) => () => ({ ...one(), ...other() }),
};
