// Guards an HTTP endpoint with a predicate of its own.
//   node examples/order-server.js
//   curl localhost:3000/orders -H 'content-type: application/json' -d '{"items":[{"sku":"AB-1234","count":2}]}'
import { serve } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { createKit } from 'typekit';

const { define, exact, allOf, arrayOf } = createKit();

define('sku', (value) => typeof value === 'string' && /^[A-Z]{2}-\d{4}$/.test(value), {
  expected: 'a SKU such as AB-1234',
});

const Order = exact({ items: allOf('non-empty array', arrayOf({ sku: 'sku', count: 'positive integer' })) });

const validateOrder = sValidator('json', Order, (result, context) =>
  result.success ? undefined : context.json({ problems: result.error.map((issue) => issue.message) }, 400),
);

const app = new Hono().post('/orders', validateOrder, (context) => {
  const { items } = context.req.valid('json');
  return context.json({ units: items.reduce((sum, item) => sum + item.count, 0) }, 201);
});

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/orders`);
});
