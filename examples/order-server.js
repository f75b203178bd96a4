// An HTTP API whose validation and OpenAPI document come from the same schemas.
//   node examples/order-server.js
//   curl localhost:3000/orders -H 'content-type: application/json' \
//     -d '{"items":[{"sku":"AB-1234","count":2}],"delivery":{"method":"pickup","store":7}}'
//   curl -X PATCH localhost:3000/orders/1 -H 'content-type: application/json' -d '{"gift":true}'
//   curl 'localhost:3000/orders?gift=yes&limit=5'
//   curl localhost:3000/openapi.json
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import { createKit } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';

const { define, schema, allOf, anyOf, arrayOf, extend, omit, oneOf, optional, partial, withDefault } = createKit();

const SKU = /^[A-Z]{2}-\d{4}$/;

define('sku', (value) => typeof value === 'string' && SKU.test(value), {
  expected: 'a SKU such as AB-1234',
  jsonSchema: { type: 'string', pattern: SKU.source, examples: ['AB-1234'] },
});

const NewOrder = schema({
  items: allOf('non-empty array', arrayOf({ sku: 'sku', count: 'positive integer' })),
  // `method` picks the alternative, so the issues are those of the one that the client meant.
  delivery: anyOf(
    { method: oneOf('post'), address: 'non-blank string' },
    { method: oneOf('pickup'), store: 'positive integer' },
  ),
  gift: withDefault('boolean', false),
});
const Order = extend(NewOrder, { id: 'positive integer' });
// `partial` drops the defaults, so a PATCH that is silent about `gift` leaves it as it is.
const OrderChanges = partial(omit(NewOrder, 'items'));
const Search = schema({
  sku: optional('sku'),
  gift: optional('boolean'),
  limit: withDefault('integer inRange(1, 100)', 20),
});

/** Parses one part of a request, and describes it in the OpenAPI document. */
function accepts(part, check) {
  const options = part === 'json' ? { unknownKeys: 'refuse' } : { from: 'text' };
  return validator(part, toStandard(parser(check, options)), (result, context) => {
    if (result.success) return undefined;
    return context.json({ problems: result.error.map(({ path, message }) => ({ path, message })) }, 400);
  });
}

/** Describes a response in the OpenAPI document. */
function responds(status, description, check) {
  const schema = resolver(toStandard(parser(check), { io: 'output' }), { options: { io: 'output' } });
  return describeRoute({ responses: { [status]: { description, content: { 'application/json': { schema } } } } });
}

const orders = new Map();
const app = new Hono();

app.post('/orders', accepts('json', NewOrder), responds(201, 'The new order', Order), (context) => {
  const order = { id: orders.size + 1, ...context.req.valid('json') };
  orders.set(order.id, order);
  return context.json(order, 201);
});

app.patch(
  '/orders/:id',
  accepts('param', schema({ id: 'positive integer' })),
  accepts('json', OrderChanges),
  responds(200, 'The changed order', Order),
  (context) => {
    const order = orders.get(context.req.valid('param').id);
    return order ? context.json(Object.assign(order, context.req.valid('json'))) : context.notFound();
  },
);

app.get('/orders', accepts('query', Search), responds(200, 'The orders that match', arrayOf(Order)), (context) => {
  const { sku, gift, limit } = context.req.valid('query');
  const matches = [...orders.values()]
    .filter((order) => gift === undefined || order.gift === gift)
    .filter((order) => sku === undefined || order.items.some((item) => item.sku === sku));
  return context.json(matches.slice(0, limit));
});

app.get('/openapi.json', openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '1.0.0' } } }));

const Env = parser(schema({ PORT: withDefault('integer inRange(0, 65535)', 3000) }), { from: 'text' });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Env.parse(process.env).PORT }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/orders`);
});
