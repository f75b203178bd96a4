// The example's OpenAPI document, as a client that knows nothing else would use it.
import { OpenAPIClientAxios } from 'openapi-client-axios';
import { expect, it } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { LATER, png, useOrderServer } from '../support/order-server.js';

const origin = await useOrderServer();
const document = await (await fetch(`${origin}/openapi.json`)).json();

let customers = 0;
const FORMATS = {
  email: () => `customer${customers++}@example.com`,
  date: () => LATER,
  uuid: () => crypto.randomUUID(),
  binary: () => new File([png(10)], 'cat.png'),
};

/** A value with every field that a schema describes. */
function sampleOf({ type, properties, items, format, pattern = '', minimum, enum: choices }) {
  if (properties) return Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, sampleOf(field)]));
  if (items) return [sampleOf(items)];
  if (choices) return choices[0];
  if (type !== 'string') return type === 'boolean' || minimum;
  return FORMATS[format]?.() ?? ['Ann', '10:30'].find((text) => new RegExp(pattern, 'u').test(text));
}

const bodyOf = (path, type) => document.paths[path].post.requestBody.content[type];
const sampleOrder = () => sampleOf(bodyOf('/orders', 'application/json').schema);

/** Only the style `deepObject` sends an object as several fields. */
function sampleForm(changes) {
  const { schema, encoding } = bodyOf('/', 'multipart/form-data');
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...sampleOf(schema), ...changes })) {
    if (encoding[name]?.style !== 'deepObject') [value].flat().forEach((item) => form.append(name, item));
    else Object.entries(value).forEach(([key, field]) => form.append(`${name}[${key}]`, field));
  }
  return form;
}

const post = (path, body) => fetch(origin + path, { method: 'POST', body, redirect: 'manual' });

/** A request for each answer. */
const REQUESTS = {
  'get / 200': () => fetch(origin),
  'post / 303': () => post('/', sampleForm()),
  'post / 400': () => post('/', 'no form'),
  'post / 413': () => post('/', sampleForm({ picture: new File([png(3_000_000)], 'cat.png') })),
  'get /thanks/{token} 200': async () => fetch(origin + (await post('/', sampleForm())).headers.get('location')),
  'get /thanks/{token} 404': () => fetch(`${origin}/thanks/none`),
  'post /orders 201': () => post('/orders', JSON.stringify(sampleOrder())),
  'post /orders 400': () => post('/orders', '{'),
  'post /orders 409': async () => {
    const body = JSON.stringify(sampleOrder());
    await post('/orders', body);
    return post('/orders', body);
  },
  'post /orders 413': () => post('/orders', ' '.repeat(3_000_000)),
  'get /orders 200': () => fetch(`${origin}/orders`),
};

it('describes just the answers that the server gives', () => {
  const described = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { responses }]) =>
      Object.keys(responses).map((status) => `${method} ${path} ${status}`),
    ),
  );
  expect(described.sort()).toEqual(Object.keys(REQUESTS).sort());
});

it.each(Object.keys(REQUESTS))('answers %s as described', async (name) => {
  const [method, path, status] = name.split(' ');
  const response = await REQUESTS[name]();
  expect(response.status).toBe(Number(status));
  const { content = {} } = document.paths[path][method].responses[status];
  const [type] = response.headers.get('content-type')?.split(';') ?? [];
  const text = await response.text();
  expect(Object.keys(content)).toEqual(text ? [type] : []);
  if (type !== 'application/json') return;
  const whole = JSON.stringify({ ...content[type].schema, $defs: document.components.schemas });
  expect(validatorOf(JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/')))(JSON.parse(text))).toBe(true);
});

it('takes an order from a generated client once, and lists it without its customer', async () => {
  const axiosConfigDefaults = { baseURL: origin, proxy: false, validateStatus: null };
  const { post, get } = (await new OpenAPIClientAxios({ definition: document, axiosConfigDefaults }).init()).paths[
    '/orders'
  ];
  const { token, customer, ...booking } = sampleOrder();
  const before = (await get()).data;
  expect(await post(null, { token, customer, ...booking })).toMatchObject({ status: 201, data: booking });
  for (const changes of [{}, { cakes: 2 }, { customer: sampleOrder().customer }])
    expect(await post(null, { token, customer, ...booking, ...changes })).toMatchObject({ status: 409, data: booking });
  expect((await post(null, { customer, ...booking, cakes: '2' })).data).toEqual({
    mistakes: {
      cakes: ['Must be a whole number'],
      'customer.email': ['Already has an order for that day, which cannot be changed here'],
    },
  });
  expect((await get()).data).toEqual([...before, booking]);
});

const countOrders = async () => (await (await fetch(`${origin}/orders`)).json()).length;

it.each([
  ['token', [303, 303, 303]],
  ['customer', [303, 400, 400]],
])('places one of three orders that come at once with the same %s', async (key, statuses) => {
  const [shared, before] = [{ [key]: sampleOrder()[key] }, await countOrders()];
  const responses = await Promise.all(statuses.map(() => post('/', sampleForm(shared))));
  expect([responses.map(({ status }) => status).sort(), await countOrders()]).toEqual([statuses, before + 1]);
});

it('refuses a flavour that is listed twice, as described', async () => {
  const response = await post('/orders', JSON.stringify({ ...sampleOrder(), flavours: ['lemon', 'lemon'] }));
  expect(await response.json()).toEqual({ mistakes: { flavours: ['Must not have the same entry twice'] } });
  expect(bodyOf('/orders', 'application/json').schema.properties.flavours.uniqueItems).toBe(true);
});
