import { arrayOf, decode, nullable, optional, review, reviewAsync, transform, withDefault } from 'typekit';
import type { AnyCheck, BooleanCheck, Check, ParsingCheck } from 'typekit';
import { expectType, some } from './expect.js';

expectType(decode('string', BigInt)).is<ParsingCheck<string, bigint>>();
expectType(decode('string', JSON.parse, { port: withDefault('integer', 80) })).is<
  ParsingCheck<string, { port: number }>
>();
expectType(decode('string', JSON.parse)).is<ParsingCheck<string, unknown>>();
decode(withDefault('string', ''), (text) => expectType(text).is<string>());
// @ts-expect-error The function must take what the rule gives.
decode('number', JSON.parse);

expectType(review('string', (text) => [text.length < 8 && 'Too short', text && null])).is<Check<string>>();
expectType(review(arrayOf('string'), (list) => list.map((_, index) => ({ path: [index], message: 'no' })))).is<
  Check<string[]>
>();
expectType(reviewAsync(transform('string', Number), (size) => Promise.resolve([size.toFixed()]))).is<
  ParsingCheck<string, number>
>();
review({ a: 'null', b: 'null' }, (fields) => (expectType(fields).is<{ a: null }>(), []), { needs: ['a'] });
// @ts-expect-error It gives a list, and no verdict.
review('string', (text) => text.length > 0);
// @ts-expect-error `true` is no message.
review('string', (text) => [text.length > 0]);
// @ts-expect-error That takes `reviewAsync`.
review('string', () => Promise.resolve([]));

// The function may refuse `null` or `undefined`, so a failure does not rule them out.
const Named = review(nullable('string'), (name) => [name === null && 'Name it']);
expectType(Named).is<BooleanCheck<string | null>>();
const name = some<string | null>();
if (!Named(name)) expectType(name).mayBe<null>();
expectType(decode(optional('string'), Number)).is<AnyCheck<string | undefined, number>>();
expectType(transform(optional('string'), Number, 'integer')).is<AnyCheck<string | undefined, number>>();
expectType(transform(optional('string'), Number)).is<ParsingCheck<string | undefined, number>>();
