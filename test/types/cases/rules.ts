// The kinds of rule, and those whose types say less than they seem to.
import {
  allOf,
  anyOf,
  arrayOf,
  lazy,
  message,
  nullable,
  oneOf,
  optional,
  recordOf,
  schema,
  type BooleanCheck,
  type Check,
  type Infer,
} from 'typekit';
import { expectType, some } from './expect.js';
import { Token } from './soundness.js';

expectType(schema({ zip: /^\d{5}$/, token: Token }).assert(0)).is<{ zip: string; token: Token }>();
// @ts-expect-error -- a predicate takes any value
schema({ name: (value: string) => value === '' });

expectType(recordOf('integer', 'string').assert(0)).is<Record<number, string>>();
expectType(recordOf('string | integer', 'null').assert(0)).is<Record<string, null>>();
expectType(recordOf(oneOf(1, 'a'), 'null').assert(0)).is<Partial<Record<1 | 'a', null>>>();
expectType(recordOf('!integer', 'null').assert(0)).is<Record<string, null>>();

expectType(schema(some<{ a?: 'string'; b: 'string' }>()).assert(0)).is<{ a?: unknown; b: string }>();
expectType(arrayOf(some<Partial<Record<'a', 'null'>>>()).assert(0)).is<{ a?: unknown }[]>();
expectType(schema(some<{ [key: number]: 'null'; a: 'string' }>()).assert(0)).is<{
  [key: number]: unknown;
  a: string;
}>();
expectType(schema(some<Record<`x-${string}`, 'null'>>()).assert(0)).is<{ [key: `x-${string}`]: unknown }>();
expectType(schema(some<Record<string, 'null'>>()).assert(0)).is<object>();
expectType(schema({ a: some<any>() }).assert(0)).is<{ a?: unknown }>();
expectType(schema({ valueOf: optional('null'), a: 'null' }).assert(0)).is<{ a: null; valueOf?: null | undefined }>();
// Any check fits this type, so it does not tell whether `null` passes.
expectType(optional(some<Check<unknown>>())).is<BooleanCheck<unknown>>();

message('atMost(9)', ({ code, params, path }) =>
  code === 'atMost' ? `${path.length} ${String(params[0])}` : undefined,
);
// @ts-expect-error -- a message is text
message('string', () => 1);
schema('string')['~standard'].validate('a', { libraryOptions: {} });

export function literalsThatVary(
  want: string | undefined,
  got: string | undefined,
  list: (string | null)[],
  x: string | null,
) {
  if (oneOf(want)(got)) expectType(got).is<string | undefined>();
  else expectType(got).is<string | undefined>();
  if (!oneOf(...list)(x)) expectType(x).is<string | null>();
  if (!schema(oneOf(want))(got)) expectType(got).is<string | undefined>();
  if (oneOf('a', undefined)(got)) expectType(got).fits<'a' | undefined>();
  else expectType(got).is<string>();
  expectType(oneOf(want)).is<BooleanCheck<string | undefined>>();
  expectType(oneOf(want, undefined)).is<Check<string | undefined>>();
}

export function chosenRules(isLoose: boolean, got: string | undefined) {
  const rule = isLoose ? 'string | undefined' : 'string';
  if (!schema(rule)(got)) expectType(got).is<string | undefined>();
  if (!schema(isLoose ? optional('string') : 'string')(got)) expectType(got).is<string | undefined>();
  if (!schema(isLoose ? oneOf(undefined) : oneOf('a'))(got)) expectType(got).is<string | undefined>();
  if (!nullable(rule)(got)) expectType(got).is<string | undefined>();
  if (!anyOf(rule, 'number')(got)) expectType(got).is<string | undefined>();
  if (!allOf(rule, 'string | undefined')(got)) expectType(got).is<string | undefined>();
  if (!lazy(() => rule)(got)) expectType(got).is<string | undefined>();
  if (!message(rule, 'no')(got)) expectType(got).is<string | undefined>();
  // Where `undefined` passes either way, the check still narrows.
  if (optional(rule)(got)) expectType(got).fits<string | undefined>();
  else expectType(got).is<string>();
  if (!anyOf('number', 'undefined')(got)) expectType(got).is<string>();
  if (!allOf('nil', 'undefined')(got)) expectType(got).is<string>();
  if (!schema(isLoose ? 'nil' : 'undefined')(some<1 | undefined>())) expectType(got).is<string | undefined>();
  expectType(schema(isLoose ? 'string' : 'number').assert(0)).is<string | number>();
}

export const envelope = <T>(data: Check<T>) => schema({ data, note: optional('string') });
export const maybe = <T>(check: Check<T>) => optional(check);
export const page = <C extends Check<unknown>>(item: C) =>
  schema({ items: arrayOf(item), first: item, last: optional(item) });

export function generic<T>(check: Check<T>, x: unknown): Check<{ data: T }> {
  const data: T = schema({ data: check }).assert(x).data;
  expectType(schema({ outer: { data: check } }).assert(x).outer.data).is<T>();
  expectType(schema({ data: nullable(check) }).assert(x).data).is<T | null>();
  expectType(arrayOf({ data: check }).assert(x)[0]!.data).is<T>();
  expectType(anyOf({ data: check }, { data: lazy(() => check) }).assert(x).data).is<T>();
  if (schema({ data: check })(x)) expectType<T>(x.data);
  expectType<T>(data);
  return schema({ data: check });
}

expectType(envelope(schema('number')).assert(0)).is<{ data: number; note?: string | undefined }>();
expectType(envelope(optional('number')).assert(0)).is<{ data?: number | undefined; note?: string | undefined }>();
expectType(maybe(schema('number'))).is<Check<number | undefined>>();
export const Page = page(schema('number'));
expectType(some<Infer<typeof Page>>()).is<{ items: number[]; first: number; last?: number | undefined }>();
