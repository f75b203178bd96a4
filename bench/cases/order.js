import { type } from 'arktype';
import Type from 'typebox';
import { anyOf, arrayOf, extend, oneOf, optional, schema, transform, withDefault } from 'typekit';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { createOrder, parsed, range, reverseKeys } from '../inputs.js';
import { createCase } from './case.js';
import { createGuards } from './guards.js';
import { createParsers } from './parsers.js';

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

/** A check of its own, since the other is hot by then. */
const withoutCodeGeneration = { typekit: schema(Order.typekit), zod: guards.zod, valibot: guards.valibot };

/** It reads the message, which a library may put off making. */
function reporter(library, schema = Order[library]) {
  const { validate } = schema['~standard'];
  return [library, (x) => validate(x).issues[0].message !== ''];
}

const upperCase = (text) => text.toUpperCase();

/** The order again, with a default, a transform and a tagged union. */
const Checkout = {
  typekit: extend(Order.typekit, {
    currency: withDefault('string', 'EUR'),
    coupon: transform('string', upperCase),
    payment: anyOf({ by: oneOf('card'), last4: 'string' }, { by: oneOf('invoice'), days: 'integer' }),
  }),
  zod: Order.zod.extend({
    currency: z.string().default('EUR'),
    coupon: z.string().transform(upperCase),
    payment: z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), last4: z.string() }),
      z.object({ by: z.literal('invoice'), days: z.int() }),
    ]),
  }),
  valibot: v.object({
    ...Order.valibot.entries,
    currency: v.optional(v.string(), 'EUR'),
    coupon: v.pipe(v.string(), v.transform(upperCase)),
    payment: v.variant('by', [
      v.object({ by: v.literal('card'), last4: v.string() }),
      v.object({ by: v.literal('invoice'), days: v.pipe(v.number(), v.integer()) }),
    ]),
  }),
};

const PAYMENTS = [
  { by: 'card', last4: '4242' },
  { by: 'invoice', days: 30 },
];
const checkouts = orders.map((order, index) => ({ ...order, coupon: 'spring', payment: PAYMENTS[index % 2] }));

const withUnknownKeys = (order) => ({
  ...order,
  source: 'web',
  customer: { ...order.customer, since: 2020 },
  lines: order.lines.map((line) => ({ ...line, colour: 'red' })),
});

const twiceBadOrders = parsed(orders);
twiceBadOrders.forEach((order, index) => [index, index + 1].forEach((at) => MISTAKES[at % MISTAKES.length](order)));

export const orderCases = [
  createCase('order', 'an order', guards, orders),
  { ...createCase('forbidden', 'an order, with no generated code', withoutCodeGeneration, orders), autoCompile: false },
  createCase('reversed', 'an order, keys in reverse', guards, parsed(orders.map(reverseKeys))),
  createCase('invalid', 'an order with a bad field', guards, parsed(badOrders)),
  createCase(
    'issues',
    'the issues of two bad fields, by ~standard',
    Object.fromEntries(['typekit', 'zod', 'valibot', 'arktype'].map((library) => reporter(library))),
    parsed(twiceBadOrders),
  ),
  createCase('parse', 'parsing an order', createParsers(Order), orders),
  createCase(
    'failing',
    'parsing an order that fails, with its issues',
    Object.fromEntries([reporter('typekit', parser(Order.typekit)), reporter('zod'), reporter('valibot')]),
    parsed(badOrders),
  ),
  createCase(
    'unknown',
    'parsing an order with unknown keys',
    createParsers(Order),
    parsed(orders.map(withUnknownKeys)),
  ),
  createCase('checkout', 'parsing with a default, a transform and a union', createParsers(Checkout), parsed(checkouts)),
];
