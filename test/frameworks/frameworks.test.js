import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { registry, schema } from 'typekit';
import { expect, it } from 'vitest';
import { runNode, SUCCESS, tool } from '../support/project.js';
import { app, router } from './apps.ts';

async function post(handle, path, body) {
  const request = new Request(`http://localhost${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const response = await handle(request);
  return [response.status, await response.json()];
}

it('validates a request in Hono', async () => {
  expect(await post(app.fetch, '/users', { id: 1, tags: [] })).toEqual([200, { next: 2 }]);
  expect(await post(app.fetch, '/users', { id: 0, tags: [1] })).toMatchObject([
    400,
    { error: [{ path: ['id'] }, { path: ['tags', 0] }] },
  ]);
});

it("runs the handler with a check's verdict for its input, under Hono's own validator", async () => {
  const own = new Hono().post('/', validator('json', schema({ id: 'integer' })), (context) =>
    context.json({ input: context.req.valid('json') }),
  );
  expect(await post(own.fetch, '/', { id: 'x' })).toEqual([200, { input: false }]);
});

it('validates input and output in tRPC', async () => {
  const handle = (req) => fetchRequestHandler({ endpoint: '/', req, router });
  expect(await post(handle, '/save', { id: 1, tags: [] })).toEqual([200, { result: { data: 2 } }]);
  expect(await post(handle, '/save', { id: 1, tags: [1] })).toMatchObject([
    400,
    { error: { message: 'tags[0]: expected string, got number' } },
  ]);
  expect(await post(handle, '/save', { id: 9, tags: [] })).toMatchObject([
    500,
    { error: { message: 'Output validation failed' } },
  ]);
});

it('refuses to be a Standard Schema while a check still needs parameters', () => {
  const inRange = registry.get('inRange');
  expect(() => inRange['~standard'].validate(5)).toThrow(
    new TypeError('"inRange" takes parameters: give them with curry'),
  );
  expect(inRange.curry(1, 9)['~standard'].validate(5)).toEqual({ value: 5 });
});

it("infers the handlers' types", async () => {
  expect(await runNode([tool('typescript/bin/tsc'), '-p', 'test/frameworks'])).toEqual(SUCCESS);
});
