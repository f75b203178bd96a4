import fc from 'fast-check';
import { arrayOf, optional, recordOf, schema } from 'typekit';
import { parser } from 'typekit/parse';
import { expect, it } from 'vitest';
import { randomFrom, SEEDS } from '../support/generated-schemas.js';
import { holdsFor } from '../support/properties.js';
import { BRACKETED_KEYS, dataFor, DOTTED_KEYS, entriesOf, shapes } from './form-keys-oracle.js';

function build({ type, fields, item }) {
  if (item) return type === 'array' ? arrayOf(build(item)) : recordOf('string', build(item));
  // A field that may be missing is one that could be lost in silence.
  const entries = fields?.map(([key, field, isOptional]) => [key, isOptional ? optional(build(field)) : build(field)]);
  return entries ? Object.fromEntries(entries) : type;
}

/** A record's key at the top has no brackets around it. Its own would be a level, and so would the 5 of `1.5[0]`. */
function keySetsFor(shape) {
  if (shape.type === 'object') return [DOTTED_KEYS, ...BRACKETED_KEYS];
  return [JSON.stringify(shape).includes('"array"') ? ['k', '7', 'a b', '__proto__'] : DOTTED_KEYS];
}

it.each(['text', 'form'])('gives back the data that its keys were written for, from %s', (from) => {
  let awkward = 0;
  const roundTrips = (shape, seed) => {
    const { safeParse } = parser(schema(build(shape)), { from });
    const random = randomFrom(seed);
    for (const keys of keySetsFor(shape)) {
      for (const hasDots of [false, true]) {
        const data = dataFor(shape, keys, random);
        const entries = entriesOf(shape, data, hasDots);
        expect(safeParse(new URLSearchParams(entries)), entries.join(' ')).toEqual({ success: true, value: data });
        if (entries.some(([key]) => /\[[^\]]*[.[]/.test(key))) awkward++;
      }
    }
  };
  holdsFor([fc.noBias(shapes()), SEEDS], roundTrips, 300);
  expect(awkward).toBeGreaterThan(600);
});
