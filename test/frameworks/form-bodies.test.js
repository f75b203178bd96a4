import { once } from 'node:events';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expressApp, honoApp, Order } from './form-bodies.ts';

const FIELDS = 'extras=nuts&extras=crème&lines[0].sku=A&lines[0].qty=1&lines[1].sku=B&lines[1].qty=2';
const ORDER = {
  extras: ['nuts', 'crème'],
  lines: [
    { sku: 'A', qty: 1 },
    { sku: 'B', qty: 2 },
  ],
};

const urlEncoded = (fields) => new URLSearchParams(fields);

function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of urlEncoded(fields)) form.append(name, value);
  return form;
}

const postToHono = (app, path) => (body) => app.request(path, { method: 'POST', body });

const postToExpress = (app) => async (body) => {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return fetch(`http://127.0.0.1:${server.address().port}/orders`, { method: 'POST', body });
};

describe.each([
  ["Hono's formData", postToHono(honoApp, '/orders')],
  ["Hono's sValidator", postToHono(honoApp, '/validated')],
  ['Express', postToExpress(expressApp)],
])('%s', (_name, post) => {
  it.each([urlEncoded, multipart])('keeps repeated and nested keys (%#)', async (encode) => {
    expect(await (await post(encode(FIELDS))).json()).toEqual(ORDER);
  });

  it('reads a form with nothing in it', async () => {
    expect(await (await post(urlEncoded(''))).json()).toEqual({ extras: [], lines: [] });
  });

  it('hands on a file', async () => {
    const form = multipart(FIELDS);
    form.append('note', new File(['Thanks'], 'note.txt'));
    expect(await (await post(form)).json()).toHaveProperty('note');
  });

  it('answers a mistake with its path', async () => {
    const response = await post(urlEncoded('lines[0].sku=A&lines[0].qty=x'));
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('["lines",0,"qty"]')]);
  });
});

it('refuses, in Express, a body that is no form', async () => {
  expect((await postToExpress(expressApp)('plain text')).status).toBe(415);
});

describe('the body parsers that the manual warns of', () => {
  it("Hono's parseBody keeps only the last of a repeated key", async () => {
    const app = new Hono().post('/', async (context) => context.json(Order.parse(await context.req.parseBody())));
    expect((await (await postToHono(app, '/')(urlEncoded(FIELDS))).json()).extras).toEqual(['crème']);
  });

  it("Express's extended parser loses what follows an index", async () => {
    const app = express().post('/orders', express.urlencoded({ extended: true }), (request, response) =>
      response.json(request.body),
    );
    const { lines } = await (await postToExpress(app)(urlEncoded('lines[0].sku=A'))).json();
    expect(lines).toEqual(['A']);
  });
});
