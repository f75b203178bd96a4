import { generateSpecs } from 'hono-openapi';
import { expect, it } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { app } from './openapi.ts';

const menuWith = (label) => ({ label: 'File', items: [{ label, items: [] }] });

async function request(path, body) {
  const options = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await app.request(path, options);
  return [response.status, await response.json()];
}

it('validates a body and parses a query', async () => {
  expect(await request('/menus', menuWith('Open'))).toEqual([200, { items: 1 }]);
  expect(await request('/menus', menuWith(''))).toMatchObject([400, { error: [{ path: ['items', 0, 'label'] }] }]);
  expect(await request('/menus?all=no')).toEqual([200, { page: 1, all: false }]);
  expect(await request('/menus?all=no&page=0')).toMatchObject([400, { error: [{ path: ['page'] }] }]);
});

it('documents the query and the response', async () => {
  const { parameters, responses } = (await generateSpecs(app)).paths['/menus'].get;
  expect(parameters).toEqual([
    { in: 'query', name: 'page', schema: { type: 'integer', exclusiveMinimum: 0, default: 1 } },
    { in: 'query', name: 'all', schema: { type: 'boolean' }, required: true },
  ]);
  expect(responses[200].content['application/json'].schema.required).toEqual(['page', 'all']);
});

it('documents a recursive body with references that work in the document', async () => {
  const { paths, components } = await generateSpecs(app);
  const { schema } = paths['/menus'].post.requestBody.content['application/json'];
  const text = JSON.stringify({ ...schema, $defs: components.schemas });
  expect(text).toContain('#/components/schemas/');
  const validate = validatorOf(JSON.parse(text.replaceAll('#/components/schemas/', '#/$defs/')));
  expect([validate(menuWith('Open')), validate(menuWith(''))]).toEqual([true, false]);
});
