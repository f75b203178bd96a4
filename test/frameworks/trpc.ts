import { initTRPC } from '@trpc/server';
import { initTRPC as initTRPC10 } from 'trpc-10';
import { isInteger, schema, withDefault } from 'typekit';
import { toStandard } from 'typekit/json-schema';
import { parser } from 'typekit/parse';
import { expectTypeOf } from 'vitest';

const Page = schema({ id: 'integer', size: withDefault('integer', 20) });
type Checked = { id: number; size?: number | undefined };
type Parsed = { id: number; size: number };

const echo = <Input>({ input }: { input: Input }) => input;

const ten = initTRPC10.create();
export const caller10 = ten.createCallerFactory(
  ten.router({
    check: ten.procedure.input(Page).query(echo),
    predicate: ten.procedure.input(isInteger).query(echo),
    wrappedCheck: ten.procedure.input({ parse: Page.assert }).query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Checked>();
      return input;
    }),
    wrappedPredicate: ten.procedure.input({ parse: schema(isInteger).assert }).query(echo),
    standard: ten.procedure.input(toStandard(Page)).query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Checked>();
      return input;
    }),
    parser: ten.procedure.input(parser(Page)).query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Parsed>();
      return input;
    }),
  }),
)({});

const eleven = initTRPC.create();
export const caller11 = eleven.createCallerFactory(
  eleven.router({
    check: eleven.procedure.input(Page).query(echo),
    predicate: eleven.procedure.input(isInteger).query(echo),
    predicateAsCheck: eleven.procedure.input(schema(isInteger)).query(echo),
    wrappedCheck: eleven.procedure.input({ parse: Page.assert }).query(echo),
    wrappedPredicate: eleven.procedure.input({ parse: schema(isInteger).assert }).query(echo),
    standard: eleven.procedure.input(toStandard(Page)).query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Checked>();
      return input;
    }),
    parser: eleven.procedure.input(parser(Page)).query(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<Parsed>();
      return input;
    }),
  }),
)({});

expectTypeOf(caller11.parser).parameter(0).toEqualTypeOf<Checked>();
