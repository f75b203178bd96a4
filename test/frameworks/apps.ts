import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { arrayOf, isx, optional, schema } from 'typekit';
import { expectTypeOf } from 'vitest';

const User = schema({ id: 'positive integer', tags: arrayOf('string'), note: optional('string') });
type User = { id: number; tags: string[]; note?: string | undefined };

expectTypeOf(User).toExtend<StandardSchemaV1<User, User>>();

export const app = new Hono().post('/users', sValidator('json', User), (context) => {
  const user = context.req.valid('json');
  expectTypeOf(user).toEqualTypeOf<User>();
  return context.json({ next: user.id + 1 });
});

const { router: createRouter, procedure } = initTRPC.create();

export const router = createRouter({
  save: procedure
    .input(User)
    .output(isx.curry.inRange(1, 9))
    .mutation(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<User>();
      return input.id + 1;
    }),
});
