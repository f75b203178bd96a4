import { createKit, isArray, isEmpty, isInRange, isString } from 'typekit';
import { createIs, createIsit, createIsx, createPwn, createSchemas, createTypeFilter, createWords } from 'typekit/kit';
import * as predicates from 'typekit/predicates';
import { expectType, some } from './expect.js';

const port = (value: unknown): value is number => value === 80;
export const words = createWords({
  isArray,
  isEmpty,
  isString,
  isInRange,
  port,
  isAdmin: (value) => value === 'root',
  issue: port,
});
export const isit = createIsit(words);
export const is = createIs(words);
export const isx = createIsx(words);
export const pwn = createPwn(words);
export const typeFilter = createTypeFilter(words);
export const { schema, arrayOf, anyOf, not } = createSchemas(words);

export function givenWords(a: string | number, b: readonly string[] | string) {
  if (isit('string', a)) expectType(a).is<string>();
  else expectType(a).is<number>();
  if (pwn.array(b)) expectType(b).is<readonly string[]>();
  else expectType(b).is<string>();
  if (isx.port(a)) expectType(a).fits<number>();
  else expectType(a).is<string | number>();
  expectType([is(a).admin(), pwn.issue(a), isit('admin | inRange(1, 9)', a)]).is<boolean[]>();
  expectType(schema({ name: 'non-empty string', ports: arrayOf('port') }).assert(a)).is<{
    name: string;
    ports: number[];
  }>();
}

export function dialects(a: unknown, text: string) {
  isit('positive int | Date', a);
  isit(text, a);
  schema({ field: text });
  is.number(a);
  isx.date(a);
  pwn.exist(a);
  typeFilter(a, { number: (n) => n.toFixed(), 'null | port': () => 0, Map: () => 1, other: () => 2 });
}

export function otherWords(a: unknown) {
  // @ts-expect-error -- not given
  isit('odd', a);
  // @ts-expect-error -- not given
  pwn.odd(a);
  // @ts-expect-error -- not given
  is(a).odd();
  // @ts-expect-error -- not given
  isx.not.odd(a);
  // @ts-expect-error -- not given
  typeFilter(a, { odd: () => 0 });
  // @ts-expect-error -- not given
  typeFilter.matcher({ odd: () => 0 });
  // @ts-expect-error -- not given, and isit's dialect is not a schema's
  schema({ n: 'integer' });
  // @ts-expect-error -- the key was renamed
  not('isAdmin');
  // @ts-expect-error -- a global word is not a kit's
  anyOf('string', 'lucky');
  // @ts-expect-error -- a number is no predicate
  createWords({ port: 80 });
}

export const everyWord = createWords({ ...predicates, port });
export const whole = createKit({ port });
expectType(some<keyof ReturnType<typeof createPwn<typeof everyWord>>>()).is<keyof typeof whole.pwn>();
expectType(createKit({ isAdmin: port }).pwn.isAdmin(0)).is<boolean>();
