import { type } from 'arktype';
import Type from 'typebox';
import { arrayOf, oneOf, optional, schema } from 'typekit';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { createOrder, parsed, range, reverseKeys } from '../inputs.js';
import { createCase } from './case.js';
import { createGuards } from './guards.js';

const STATUSES = ['open', 'paid', 'shipped'];
const valibotCount = v.pipe(v.number(), v.integer(), v.minValue(1));

const Order = {
  typekit: schema({
    id: 'positive integer',
    status: oneOf(...STATUSES),
    customer: { name: 'non-empty string', email: 'string' },
    lines: arrayOf({ sku: 'string', qty: 'positive integer', price: 'number atLeast(0)' }),
    note: optional('string'),
  }),
  zod: z.object({
    id: z.int().positive(),
    status: z.enum(STATUSES),
    customer: z.object({ name: z.string().min(1), email: z.string() }),
    lines: z.array(z.object({ sku: z.string(), qty: z.int().positive(), price: z.number().min(0) })),
    note: z.string().optional(),
  }),
  valibot: v.object({
    id: valibotCount,
    status: v.picklist(STATUSES),
    customer: v.object({ name: v.pipe(v.string(), v.nonEmpty()), email: v.string() }),
    lines: v.array(v.object({ sku: v.string(), qty: valibotCount, price: v.pipe(v.number(), v.minValue(0)) })),
    note: v.optional(v.string()),
  }),
  arktype: type({
    id: 'number.integer > 0',
    status: type.enumerated(...STATUSES),
    customer: { name: 'string > 0', email: 'string' },
    lines: type({ sku: 'string', qty: 'number.integer > 0', price: 'number >= 0' }).array(),
    'note?': 'string',
  }),
  typebox: Type.Object({
    id: Type.Integer({ minimum: 1 }),
    status: Type.Enum(STATUSES),
    customer: Type.Object({ name: Type.String({ minLength: 1 }), email: Type.String() }),
    lines: Type.Array(
      Type.Object({ sku: Type.String(), qty: Type.Integer({ minimum: 1 }), price: Type.Number({ minimum: 0 }) }),
    ),
    note: Type.Optional(Type.String()),
  }),
};

/** Each spoils one field, at another depth. */
const MISTAKES = [
  (order) => (order.status = 'lost'),
  (order) => (order.customer.email = null),
  (order) => (order.lines[0].price = '9.99'),
  (order) => (order.lines[1].qty = 0),
];

const orders = parsed(range(8, createOrder));
const badOrders = parsed(orders);
badOrders.forEach((order, index) => MISTAKES[index % MISTAKES.length](order));

const guards = createGuards(Order);

/** It reads the message, which a library may put off making. */
function reporter(library) {
  const { validate } = Order[library]['~standard'];
  return [library, (x) => validate(x).issues[0].message !== ''];
}

const orderParser = parser(Order.typekit);
const compiledZod = z.compile(Order.zod, { strict: true });
const parsers = {
  typekit: (x) => orderParser.parse(x),
  zod: (x) => Order.zod.parse(x),
  'compiled zod': (x) => compiledZod.parse(x),
  valibot: (x) => v.parse(Order.valibot, x),
};

export const orderCases = [
  createCase('order', 'an order', guards, orders),
  createCase('reversed', 'an order, keys in reverse', guards, parsed(orders.map(reverseKeys))),
  createCase('invalid', 'an order with a bad field', guards, parsed(badOrders)),
  createCase(
    'issues',
    'the issues of that order, by ~standard',
    Object.fromEntries(['typekit', 'zod', 'valibot', 'arktype'].map(reporter)),
    parsed(badOrders),
  ),
  createCase('parse', 'parsing an order', parsers, orders),
];
