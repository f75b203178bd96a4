import { schema } from 'typekit/mini';
import { form, parser, text } from 'typekit/mini/parse';
import { toJsonSchema } from 'typekit/json-schema';
import * as full from 'typekit/parse';
import { isBoolean, isInteger } from 'typekit/predicates';
import { expect, it } from 'vitest';
import { expectRefusal } from '../support/verdicts.js';

const Order = schema({ qty: isInteger, gift: isBoolean });

it('parses JSON without a reader', () => {
  expect(parser(Order).parse({ qty: 1, gift: true, admin: true })).toEqual({ qty: 1, gift: true });
  expect(parser(Order).safeParse({ qty: '1', gift: true }).success).toBe(false);
});

it.each([
  [text, 'qty=1&gift=no'],
  [form, 'qty=1'],
])('reads with a value what the full parser reads with its name (%#)', (from, query) => {
  const parsers = [parser(Order, { from }), full.parser(Order, { from }), full.parser(Order, { from: from.name })];
  for (const { parse } of parsers) expect(parse(new URLSearchParams(query))).toEqual({ qty: 1, gift: false });
  expect(toJsonSchema(parsers[0])).toEqual(toJsonSchema(parsers[2]));
});

it.each([
  ['form', '"form"'],
  [{ name: 'form' }, 'object'],
])('says where to get a reader, given %j', (from, shown) => {
  expectRefusal(
    () => parser(Order, { from }),
    `"from" must be a reader, got ${shown}: import text or form from typekit/mini/parse`,
  );
});
