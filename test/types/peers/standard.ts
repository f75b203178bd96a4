// Another library's Standard Schema, as a rule and as a word.
import { type } from 'arktype';
import { arrayOf, createKit, define, schema, type Check, type ParsingCheck } from 'typekit';
import { createIsit, createWords } from 'typekit/kit';
import { parser } from 'typekit/parse';
import * as v from 'valibot';
import { z } from 'zod';
import { expectType } from '../cases/expect.js';

const lengths = {
  zod: z.string().transform((text) => text.length),
  valibot: v.pipe(
    v.string(),
    v.transform((text) => text.length),
  ),
  arktype: type('string').pipe((text) => text.length),
};

expectType(schema(lengths)).is<
  ParsingCheck<{ zod: string; valibot: string; arktype: string }, { zod: number; valibot: number; arktype: number }>
>();
expectType(arrayOf(z.object({ id: z.number() }))).is<Check<{ id: number }[]>>();
expectType(parser(define('size', lengths.arktype)).parse(0)).is<number>();

declare global {
  interface TypekitPredicates {
    email: (value: unknown) => value is string;
    size: typeof lengths.arktype;
  }
}

expectType(define('email', z.email())).is<Check<string>>();
expectType(parser(schema({ size: 'size', email: 'email' })).parse(0)).is<{ size: number; email: string }>();
// @ts-expect-error -- it does not match its declaration
define('email', v.number());

const kit = createKit({ ...lengths, parsed: parser(schema('string')) });
const isit = createIsit(createWords(lengths));

export function bothBranches(a: string | number, b: string | undefined) {
  if (define('name', v.string())(a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (kit.isx.zod(a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (kit.pwn.arktype(a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (kit.isit('parsed', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (isit('valibot', a)) expectType(a).fits<string>();
  else expectType(a).is<string | number>();
  if (schema(z.string().optional())(b)) expectType(b).fits<string | undefined>();
  else expectType(b).is<string>();
}
