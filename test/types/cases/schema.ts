import {
  allOf,
  anyOf,
  arrayOf,
  exact,
  lazy,
  mapOf,
  message,
  not,
  nullable,
  oneOf,
  optional,
  recordOf,
  schema,
  setOf,
  tupleOf,
  type Check,
  type Infer,
} from 'typekit/schema';
import { isInteger, isx } from 'typekit';
import { expectType, some } from './expect.js';

const User = schema({
  id: 'positive integer',
  name: 'non-empty string',
  role: oneOf('admin', 'guest'),
  tags: arrayOf('string'),
  born: optional(Date),
  address: { zip: (value) => /^\d{5}$/.test(String(value)) },
});

expectType(some<Infer<typeof User>>()).is<{
  id: number;
  name: string;
  role: 'admin' | 'guest';
  tags: string[];
  born?: Date | undefined;
  address: { zip?: unknown };
}>();

expectType(nullable(String).assert(0)).is<string | null>();
expectType(tupleOf(Number, Boolean, BigInt, Symbol).assert(0)).is<[number, boolean, bigint, symbol]>();
expectType(recordOf('string', isInteger).assert(0)).is<Record<string, number>>();
expectType(recordOf(oneOf('a', 'b'), 'number').assert(0)).is<Partial<Record<'a' | 'b', number>>>();
expectType(setOf('string').assert(0)).is<Set<string>>();
expectType(mapOf('string', Date).assert(0)).is<Map<string, Date>>();
expectType(anyOf('string', arrayOf('string')).assert(0)).is<string | string[]>();
expectType(allOf('integer', isx.curry.inRange(1, 9), not('zero')).assert(0)).is<number>();
expectType(allOf({ a: 'string' }, { b: 'number' }).assert(0)).fits<{ a: string; b: number }>();
expectType(exact({ id: 'integer | undefined' }).assert(0)).is<{ id?: number | undefined }>();
expectType(message('string', 'text, please').assert(0)).is<string>();
expectType(schema(Map).assert(0)).fits<Map<unknown, unknown>>();

interface Tree {
  children: Tree[];
}
const Tree: Check<Tree> = schema({ children: arrayOf(lazy(() => Tree)) });

export function bothBranches(
  a: unknown,
  b: Infer<typeof User> | string,
  c: string | undefined,
  d: 'a' | 'b' | undefined,
) {
  if (User(a)) expectType(a.tags).is<string[]>();
  if (User(b)) expectType(b).fits<Infer<typeof User>>();
  else expectType(b).is<Infer<typeof User> | string>();
  if (!allOf(optional('string'), 'truthy')(c)) expectType(c).is<string | undefined>();
  if (!not('nil')(c)) expectType(c).is<string | undefined>();
  if (!optional((value) => value === 'a')(c)) expectType(c).mayBe<string>();
  if (optional('non-empty string')(d)) expectType(d).mayBe<'a' | 'b' | undefined>();
  else expectType(d).is<'a' | 'b'>();
  const result = User['~standard'].validate(a);
  if (!result.issues) expectType(result.value).is<Infer<typeof User>>();
}

// @ts-expect-error -- a number is no rule
schema({ id: 5 });
// @ts-expect-error -- an array is no rule
schema({ tags: ['string'] });
