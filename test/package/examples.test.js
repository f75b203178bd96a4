import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { root, runNode, tool } from '../support/project.js';

it("checks this project's package.json, and fails another's", async () => {
  const ours = await runNode(['examples/check-package.js']);
  expect([ours.code, ours.output.match(/^ok /gm).length]).toEqual([0, 5]);
  const theirs = await runNode(['examples/check-package.js', tool('vitest/package.json')]);
  expect([theirs.code, theirs.output]).toEqual([1, expect.stringContaining('FAILED isx')]);
});

describe('the order server', () => {
  let server, origin;
  beforeAll(async () => {
    const options = { cwd: root, env: { PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
    server = spawn(process.execPath, ['examples/order-server.js'], options);
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    origin = new URL(String(printed).trim()).origin;
  });
  afterAll(() => server.kill());

  async function send(method, path, body) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(origin + path, { method, headers, body: JSON.stringify(body) });
    return [response.status, response.status === 404 ? undefined : await response.json()];
  }

  const order = { items: [{ sku: 'AB-1234', count: 2 }], delivery: { method: 'pickup', store: 7 } };
  const badOrder = { items: [{ sku: 'ab', count: 1 }], delivery: { method: 'post' }, free: true };

  it('creates, changes and finds orders', async () => {
    const [status, created] = await send('POST', '/orders', order);
    expect([status, created]).toEqual([201, { ...order, id: expect.any(Number), gift: false }]);

    const path = `/orders/${created.id}`;
    const delivery = { method: 'post', address: '1 High Street' };
    const changed = { ...created, gift: true, delivery };
    await send('PATCH', path, { gift: true });
    expect(await send('PATCH', path, { delivery })).toEqual([200, changed]);
    expect(await send('PATCH', '/orders/999', {})).toEqual([404, undefined]);

    expect(await send('GET', '/orders?gift=yes&sku=AB-1234&limit=1')).toEqual([200, [changed]]);
    expect(await send('GET', '/orders?gift=false')).toEqual([200, []]);
  });

  it('answers bad input with every problem', async () => {
    expect(await send('POST', '/orders', badOrder)).toEqual([
      400,
      {
        problems: [
          { path: ['items', 0, 'sku'], message: 'expected a SKU such as AB-1234, got string' },
          { path: ['delivery', 'address'], message: 'expected non-blank string, got undefined' },
          { path: ['free'], message: 'expected no such key, got boolean' },
        ],
      },
    ]);
    expect(await send('PATCH', '/orders/1', { items: [] })).toMatchObject([400, { problems: [{ path: ['items'] }] }]);
    expect(await send('GET', '/orders?limit=0')).toMatchObject([400, { problems: [{ path: ['limit'] }] }]);
  });

  it('describes itself, its own word included', async () => {
    const [, { paths }] = await send('GET', '/openapi.json');
    const schemaOf = ({ content }) => content['application/json'].schema;
    const { get, post } = paths['/orders'];
    expect(get.parameters.map(({ name, schema }) => [name, schema])).toEqual([
      ['sku', { type: 'string', pattern: '^[A-Z]{2}-\\d{4}$', examples: ['AB-1234'] }],
      ['gift', { type: 'boolean' }],
      ['limit', { type: 'integer', minimum: 1, maximum: 100, default: 20 }],
    ]);
    expect([order, badOrder].map(validatorOf(schemaOf(post.requestBody)))).toEqual([true, false]);
    expect(schemaOf(post.responses[201]).required).toEqual(['items', 'delivery', 'gift', 'id']);
    expect(Object.keys(schemaOf(paths['/orders/{id}'].patch.requestBody).properties)).toEqual(['delivery', 'gift']);
  });
});
