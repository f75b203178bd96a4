import {
  annotate,
  exact,
  extend,
  omit,
  optional,
  partial,
  pick,
  refine,
  required,
  schema,
  transform,
  withDefault,
  type Check,
} from 'typekit';
import { expectType, some } from './expect.js';

const fields = { id: 'integer', name: 'string', note: optional('string') } as const;
export const User = schema(fields);

expectType(extend(User, { id: 'string', born: Date })).is<
  Check<{ name: string; note?: string | undefined; id: string; born: Date }>
>();
expectType(extend({ id: 'integer' }, schema({ id: 'null' }))).is<Check<{ id: null }>>();
expectType(pick(User, 'id', 'note')).is<Check<{ id: number; note?: string | undefined }>>();
expectType(omit(fields, 'id', 'note')).is<Check<{ name: string }>>();
expectType(partial(exact({ id: 'integer' }))).is<Check<{ id?: number | undefined }>>();
expectType(required({ note: optional('string'), n: 'nil' })).is<Check<{ note: string; n: null }>>();
expectType(annotate('integer', { title: 'Count' })).is<Check<number>>();

// A key that was chosen at run time may be either.
expectType(pick(User, 'note', some<'id' | 'name'>())).is<Check<{ note?: string | undefined }>>();
expectType(omit(User, some<'id' | 'name'>())).is<Check<{ note?: string | undefined }>>();

// @ts-expect-error -- no such field
pick(User, 'nmae');
// @ts-expect-error -- no such field
omit(fields, 'nmae');
// @ts-expect-error -- an expression has no fields
partial('string');
// @ts-expect-error -- no such annotation
annotate('string', { titel: 'Name' });

expectType(refine({ from: 'number', to: 'number' }, ({ from, to }) => from <= to, { path: 'to' })).is<
  Check<{ from: number; to: number }>
>();
refine(User, (user) => expectType(user).is<{ id: number; name: string }>(), { needs: ['id', 'name'], path: ['id'] });
refine('string', (text) => expectType(text).is<string>());
// @ts-expect-error -- the test does not need that field
refine(User, (user) => user.name, { needs: ['id'] });
// @ts-expect-error -- no such field
refine(User, () => true, { needs: ['nmae'] });

const Query = schema({
  page: withDefault('integer', 1),
  tags: transform('string', (text) => text.split(',')),
  q: 'string',
});
refine(Query, (query) => {
  expectType(query.page).is<number>();
  expectType(query.tags).is<string[]>();
});
refine(Query, (query) => expectType(query).is<{ q: string }>(), { needs: ['q'] });

export function generic<T>(data: Check<T>, fallback: T, x: unknown): [T, number, T | undefined] {
  const extended = extend(User, { data }).assert(x);
  return [extended.data, extended.id, withDefault(data, fallback).assert(x)];
}

export function bothBranches(a: { id: number } | string) {
  if (pick(User, 'id')(a)) expectType(a).fits<{ id: number }>();
  else expectType(a).is<{ id: number } | string>();
}
