import { type } from 'arktype';
import Type from 'typebox';
import { anyOf, oneOf } from 'typekit';
import * as v from 'valibot';
import { z } from 'zod';
import { parsed, range } from '../inputs.js';
import { createCase } from './case.js';
import { createGuards } from './guards.js';

/** An engine keeps one copy of a short string from JSON, as it does of a literal in a program. */
const TAGS = parsed(range(32, (index) => `event${index}`));

/** Each kind of event has a tag, a field that all have, and a field of its own. */
const events = (tag, text, number) =>
  TAGS.map((name, index) => ({ kind: tag(name), id: text, [`count${index}`]: number }));

const typeboxEvents = events(Type.Literal, Type.String(), Type.Number()).map((fields) => Type.Object(fields));

const guards = createGuards({
  typekit: anyOf(...events(oneOf, 'string', 'number')),
  zod: z.discriminatedUnion(
    'kind',
    events(z.literal, z.string(), z.number()).map((fields) => z.object(fields)),
  ),
  valibot: v.variant(
    'kind',
    events(v.literal, v.string(), v.number()).map((fields) => v.object(fields)),
  ),
  arktype: type.or(...events((tag) => `'${tag}'`, 'string', 'number')),
  typebox: Type.Union(typeboxEvents),
  jsonSchema: { type: 'object', discriminator: { propertyName: 'kind' }, oneOf: typeboxEvents },
});

export const unionCases = [createCase('union', 'a union of 32 tags', guards, parsed(events(String, 'a1', 7)))];
