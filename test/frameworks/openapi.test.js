import { Hono } from 'hono';
import { generateSpecs, validator } from 'hono-openapi';
import { OpenAPIClientAxios } from 'openapi-client-axios';
import { annotate, arrayOf, lazy, schema } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import { describe, expect, it } from 'vitest';
import { validatorOf } from '../json-schema/validator.js';
import { app, Search, searchApp } from './openapi.ts';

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

describe('a nested object in a query', () => {
  /** What the handler gets at the URL that a client builds from the app's document. */
  async function searchByClient(own, query) {
    const client = new OpenAPIClientAxios({ definition: await generateSpecs(own) });
    await client.init();
    const { path, queryString } = client.getRequestConfigForOperation('getBooks', [query]);
    return (await own.request(`${path}?${queryString}`)).json();
  }

  it('arrives as a deepObject', async () => {
    expect(await searchByClient(searchApp, { price: { max: 3 } })).toEqual({ price: { max: 3 } });
    expect(await searchByClient(searchApp, {})).toEqual({});
  });

  it('is lost without that style, as the manual says', async () => {
    const own = new Hono().get('/books', validator('query', Search), (context) =>
      context.json({ sent: context.req.query(), parsed: context.req.valid('query') }),
    );
    expect(await searchByClient(own, { price: { max: 3 } })).toEqual({ sent: { max: '3' }, parsed: {} });
  });
});

describe('components', () => {
  async function documentOf(routes) {
    const own = new Hono();
    for (const [path, check] of Object.entries(routes))
      own.post(path, validator('json', toStandard(check)), (context) => context.json({}));
    const { paths, components } = await generateSpecs(own);
    const bodyOf = (path) => paths[path].post.requestBody.content['application/json'].schema;
    const accepts = (path) => {
      const text = JSON.stringify({ ...bodyOf(path), $defs: components.schemas });
      return validatorOf(JSON.parse(text.replaceAll('#/components/schemas/', '#/$defs/')));
    };
    return { bodyOf, accepts, schemas: components.schemas };
  }

  it.each([{}, { title: 'Node' }])('are apart for two recursive schemas, with the notes %o', async (notes) => {
    const Folder = annotate({ name: 'string', folders: arrayOf(lazy(() => Folder)) }, notes);
    const Post = annotate({ text: 'string', replies: arrayOf(lazy(() => Post)) }, notes);
    const { accepts } = await documentOf({ '/folders': Folder, '/posts': Post });
    const [folder, post] = [
      { name: 'a', folders: [{ name: 'b', folders: [] }] },
      { text: 'a', replies: [{ text: 'b', replies: [] }] },
    ];
    expect([folder, post].map(accepts('/folders'))).toEqual([true, false]);
    expect([folder, post].map(accepts('/posts'))).toEqual([false, true]);
  });

  it('are named by an id, and written once', async () => {
    const Address = annotate({ city: 'string' }, { id: 'Address' });
    const { bodyOf, schemas } = await documentOf({ '/a': schema({ home: Address, work: Address }), '/b': Address });
    const reference = { $ref: '#/components/schemas/Address' };
    expect(bodyOf('/a').properties).toEqual({ home: reference, work: reference });
    expect(Object.keys(schemas)).toEqual(['Address']);
    expect(schemas.Address.properties).toEqual({ city: { type: 'string' } });
  });
});
