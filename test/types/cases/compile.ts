import { schema, withDefault } from 'typekit';
import { compile } from 'typekit/compile';
import { email } from 'typekit/formats';
import { parser } from 'typekit/parse';
import { expectType, some } from './expect.js';

const Page = schema({ size: withDefault('number', 10), title: 'string' });
export const QuickPage = compile(Page, { strict: true });

expectType(QuickPage).is<typeof Page>();
expectType(compile(email)).is<typeof email>();
expectType(parser(QuickPage).parse({}).size).is<number>();

const value = some<unknown>();
if (QuickPage(value)) expectType(value.title).is<string>();

// @ts-expect-error -- rules are no check until `schema` has made one of them
compile({ title: 'string' });
expectType(compile(parser(Page)).parse({}).title).is<string>();
