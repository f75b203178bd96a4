import { sValidator } from '@hono/standard-validator';
import express from 'express';
import { Hono } from 'hono';
import { arrayOf, optional, schema } from 'typekit';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

export const Order = parser(
  schema({ extras: arrayOf('string'), lines: arrayOf({ sku: 'string', qty: 'integer' }), note: optional('file') }),
  { from: 'form' },
);

export const honoApp = new Hono()
  .post('/orders', async (context) => {
    const { value, issues } = Order.safeParse(await context.req.formData());
    return issues ? context.json(issues, 400) : context.json(value);
  })
  .post('/validated', sValidator('form', Order), (context) => {
    expectTypeOf(context.req.valid('form').extras).toEqualTypeOf<string[]>();
    return context.json(context.req.valid('form'));
  });

export const expressApp = express();

expressApp.post('/orders', express.raw({ type: ['urlencoded', 'multipart'] }), async (request, response) => {
  if (!request.body) return response.sendStatus(415);
  const headers = { 'content-type': request.get('content-type') ?? '' };
  const { value, issues } = Order.safeParse(await new Response(request.body, { headers }).formData());
  return issues ? response.status(400).json(issues) : response.json(value);
});
