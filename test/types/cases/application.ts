// Words that stand alone, `typekit/mini`, async rules, forms, locales and the everyday rules.
import * as t from 'typekit';
import { compile } from 'typekit/compile';
import { de } from 'typekit/locales';
import * as mini from 'typekit/mini';
import { parser } from 'typekit/parse';
import { isAtLeast, isInteger, isString } from 'typekit/predicates';
import { expectType, some } from './expect.js';

const port = t.word('port', (n) => (expectType(n).is<number>(), n > 0), { type: 'number' });
const mixed = some<string | number>();
if (port(mixed)) expectType(mixed).fits<number>();
else expectType(mixed).is<string | number>();

const User = mini.schema({ name: isString, age: mini.allOf(isInteger, mini.curry(isAtLeast, 18)), port });
expectType(some<t.Infer<typeof User>>()).is<{ name: string; age: number; port: number }>();
// @ts-expect-error: typekit/mini has no expressions
mini.schema({ name: 'string' });
expectType(t.curry(isAtLeast, 18)).is<t.Check<number>>();
expectType(t.curry(isAtLeast, 18n)).is<t.Check<bigint>>();
const longerThan = t.word('longerThan', (text, size: number) => text.length > size, { type: 'string' });
expectType(t.curry(longerThan, 3)).is<t.Check<string>>();
// @ts-expect-error: the bound is no string
t.curry(isAtLeast, '18');

const Length = t.transform('string', (text) => text.length);
const Account = parser(t.schema({ size: t.refineAsync(Length, (size) => Promise.resolve(size.toFixed() !== '0')) }));
expectType(Account.parseAsync({})).is<Promise<{ size: number }>>();
expectType(compile(Account)).is<typeof Account>();
t.refine({ min: t.withDefault('integer', 0) }, (range) => (expectType(range).is<{ min: number }>(), true));

const envelope = <Input, Output>(data: t.AnyCheck<Input, Output>) => t.schema({ data });
expectType(parser(envelope(Length)).parse({}).data).is<number>();
// @ts-expect-error: a Check<string> would promise that a parser gives a string
some<(data: t.Check<string>) => void>()(Length);

expectType(User.issues({}).map(de)).is<string[]>();
expectType(parser(t.message(User, de)).parse({}).age).is<number>();

expectType(parser(t.fallback('integer', null)).parse('')).is<number | null>();
export const Patch = t.deepPartial({ owner: { name: 'string' }, tags: t.arrayOf({ text: 'string' }) });
export const patch: t.Infer<typeof Patch> = { owner: {} };
// @ts-expect-error: the items of an array stay whole
export const badPatch: t.Infer<typeof Patch> = { tags: [{}] };

export const Named = t.schema({ ...t.fieldsOf(User), nick: 'string' });
expectType(some<t.Infer<typeof Named>>().age).is<number>();
export const Shape = t.omit(t.anyOf({ id: 'integer', side: 'number' }, { id: 'integer', radius: 'number' }), 'id');
expectType(some<t.Infer<typeof Shape>>()).is<{ side: number } | { radius: number }>();
