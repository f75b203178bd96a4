import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { Hono } from 'hono';
import { describeRoute, resolver, validator } from 'hono-openapi';
import { arrayOf, lazy, optional, schema, withDefault, type Check } from 'typekit';
import { toJsonSchema, toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

type Menu = { label: string; items: Menu[] };
const Menu: Check<Menu> = schema({ label: 'non-empty string', items: arrayOf(lazy(() => Menu)) });

const Paging = schema({ page: withDefault('positive integer', 1), all: 'boolean' });
const Query = toStandard(parser(Paging, { from: 'text' }));
const Page = toStandard(parser(Paging), { io: 'output' });

type PagingInput = { page?: number | undefined; all: boolean };
type PagingOutput = { page: number; all: boolean };
expectTypeOf(Page).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
expectTypeOf<StandardJSONSchemaV1.InferInput<typeof Page>>().toEqualTypeOf<PagingInput>();
expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof Page>>().toEqualTypeOf<PagingOutput>();
expectTypeOf(toStandard(Paging).parse).returns.toEqualTypeOf<PagingInput>();
// @ts-expect-error: rules are no check until `schema` makes one
void (() => toStandard({ page: 'integer' }));

const content = { 'application/json': { schema: resolver(Page, { options: { io: 'output' } }) } };

export const app = new Hono()
  .post('/menus', validator('json', toStandard(Menu)), (context) => {
    expectTypeOf(context.req.valid('json')).toEqualTypeOf<Menu>();
    return context.json({ items: context.req.valid('json').items.length });
  })
  .get(
    '/menus',
    describeRoute({ responses: { 200: { description: 'A page', content } } }),
    validator('query', Query),
    (context) => {
      expectTypeOf(context.req.valid('query')).toEqualTypeOf<PagingOutput>();
      return context.json(context.req.valid('query'));
    },
  );

const Price = schema({ max: 'number' });
export const Search = toStandard(parser(schema({ price: optional(Price) }), { from: 'text' }));

export const searchApp = new Hono().get(
  '/books',
  validator('query', Search),
  describeRoute({
    parameters: [{ in: 'query', name: 'price', style: 'deepObject', explode: true, schema: toJsonSchema(Price) }],
  }),
  (context) => context.json(context.req.valid('query')),
);
